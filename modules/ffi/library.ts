// Shared libraries, and their functions as typed JavaScript ones.
import { toBytes, toText } from 'tzsh/module';
import { addressOf, bindRaw, openRaw, type RawFunction, SLOT } from './bindings.ts';

/** What each C type is in JavaScript, as a result. A `pointer` is an address, and a null `string` is undefined. */
export interface CValues {
  void: undefined;
  int8: number;
  uint8: number;
  int16: number;
  uint16: number;
  int32: number;
  uint32: number;
  int64: bigint;
  uint64: bigint;
  float: number;
  double: number;
  pointer: bigint;
  string: string | undefined;
}

/** The type of a result. */
export type CResult = keyof CValues;

/** The type of an argument. A `buffer` is a typed array, which the function may write to until it returns. */
export type CArgument = Exclude<CResult, 'void'> | 'buffer';

/** What may be passed for an argument of a type. */
export type CInput<Type extends CArgument> = Type extends 'buffer'
  ? ArrayBufferView
  : Type extends 'string'
    ? string | undefined
    : number | bigint;

/** A shared library. It stays open for as long as the shell runs. */
export interface Library {
  /** The function `name`, whose types must be as stated. Throws if the library has none. */
  declare<Result extends CResult, const Arguments extends readonly CArgument[]>(
    result: Result,
    name: string,
    types: Arguments,
  ): (...values: { [Index in keyof Arguments]: CInput<Arguments[Index]> }) => CValues[Result];
}

const ALIGNMENT = 16;
const NO_BYTES = Buffer.alloc(0);

function rawType(type: CArgument | CResult): string {
  return type === 'pointer' || type === 'string' || type === 'buffer' ? 'uint64' : type;
}

/** The bytes that an argument points to, if it points to any. */
function bytesOf(type: CArgument, value: unknown): Buffer | undefined {
  if (type === 'string') return value === undefined ? undefined : Buffer.from(`${toBytes(String(value))}\0`, 'latin1');
  if (type !== 'buffer') return undefined;
  if (!ArrayBuffer.isView(value)) throw new TypeError('expected a typed array');
  return Buffer.from(value.buffer, value.byteOffset, value.byteLength);
}

/** A narrow integer is the start of its slot, on a little-endian machine. */
function writeNumber(slots: Buffer, at: number, type: CArgument, value: unknown): void {
  if (typeof value !== 'number' && typeof value !== 'bigint')
    throw new TypeError(`expected a number, got ${typeof value}`);
  if (type === 'float') slots.writeFloatLE(Number(value), at);
  else if (type === 'double') slots.writeDoubleLE(Number(value), at);
  else slots.writeBigUInt64LE(BigInt.asUintN(64, typeof value === 'bigint' ? value : BigInt(Math.trunc(value))), at);
}

function readResult(type: CResult, result: Buffer): CValues[CResult] {
  switch (type) {
    case 'void':
      return undefined;
    case 'string':
      return readString(result.readBigUInt64LE());
    case 'float':
      return result.readFloatLE();
    case 'double':
      return result.readDoubleLE();
    case 'pointer':
    case 'uint64':
      return result.readBigUInt64LE();
    case 'int64':
      return result.readBigInt64LE();
    default:
      // libffi has widened it.
      return Number(result.readBigInt64LE());
  }
}

/** Calls one function. What its arguments point to is copied to memory of its own, and back. */
class Caller {
  private memory = NO_BYTES;
  private address = 0n;

  constructor(
    private readonly raw: RawFunction,
    private readonly types: readonly CArgument[],
  ) {}

  call(values: readonly unknown[]): Buffer {
    const { raw, types } = this;
    const contents = types.map((type, index) => bytesOf(type, values[index]));
    let size = 0;
    const offsets = contents.map((bytes) => {
      const offset = size;
      if (bytes !== undefined) size += bytes.length + ALIGNMENT - (bytes.length % ALIGNMENT);
      return offset;
    });
    if (size > this.memory.length) this.address = addressOf((this.memory = Buffer.alloc(2 * size)));
    types.forEach((type, index) => {
      contents[index]?.copy(this.memory, offsets[index]);
      const pointer = contents[index] === undefined ? 0n : this.address + BigInt(offsets[index]);
      writeNumber(raw.slots, index * SLOT, type, type === 'string' || type === 'buffer' ? pointer : values[index]);
    });
    raw.call();
    contents.forEach(
      (bytes, index) => bytes && types[index] === 'buffer' && this.memory.copy(bytes, 0, offsets[index]),
    );
    return raw.result;
  }
}

/** Opens a library as `dlopen(3)` does. With no name, it is what the shell has already: the C and math libraries. */
export function openLibrary(path?: string): Library {
  const library = openRaw(path);
  return {
    declare<Result extends CResult>(result: Result, name: string, types: readonly CArgument[]) {
      const caller = new Caller(bindRaw(library, name, rawType(result), types.map(rawType)), types);
      // `readResult` gives each type the value that `CValues` lists for it.
      return (...values: readonly unknown[]) => readResult(result, caller.call(values)) as CValues[Result];
    },
  };
}

const strlen = openLibrary().declare('uint64', 'strlen', ['pointer']);
const memcpy = openLibrary().declare('pointer', 'memcpy', ['buffer', 'pointer', 'uint64']);

/** The text at an address, up to its NUL; undefined for a null pointer. */
export function readString(address: bigint): string | undefined {
  if (address === 0n) return undefined;
  const bytes = Buffer.allocUnsafe(Number(strlen(address)));
  memcpy(bytes, address, bytes.length);
  return toText(bytes.toString('latin1'));
}
