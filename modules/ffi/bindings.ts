// The part of ffi-napi that is used. Its own `ForeignFunction` makes buffers at each call that only an event loop would
// free, so here each function has one set of buffers for good.

/** A C function. Each argument is eight bytes of `slots`, and the result is left in `result`. */
export interface RawFunction {
  readonly slots: Buffer;
  readonly result: Buffer;
  call(): void;
}

/** A library that has been opened. */
export interface RawLibrary {
  get(symbol: string): Buffer;
}

interface Package {
  readonly DynamicLibrary: new (path: string | null, mode: number) => RawLibrary;
  readonly RTLD_NOW: number;
  CIF(result: string, types: readonly string[]): Buffer;
  ffi_call(description: Buffer, code: Buffer, result: Buffer, addresses: Buffer): void;
}

/** The size of each of `slots`. */
export const SLOT = 8;

function loadPackage(): Package {
  try {
    return { ...require('ffi-napi/lib/bindings'), ...require('ffi-napi') };
  } catch {
    throw new Error('the npm package ffi-napi, which tzsh installs if it can, is missing or was not compiled');
  }
}

const ffi = loadPackage();

/** Where a buffer's bytes are. ffi-napi gives every buffer the method that says. */
export function addressOf(buffer: Buffer): bigint {
  return BigInt(`0x${Reflect.get(buffer, 'hexAddress').call(buffer)}`);
}

/** Runs a call of the dynamic linker, and fails in few words. */
function linking<Result>(call: () => Result): Result {
  try {
    return call();
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    if ('path' in error) throw new Error(`cannot open library: ${error.path}`);
    throw new Error(error.message.replace(/^Dynamic [\w ]+ Error: (?:.*(?=undefined symbol))?/, ''));
  }
}

/** As `dlopen(3)`. */
export function openRaw(path: string | undefined): RawLibrary {
  return linking(() => new ffi.DynamicLibrary(path ?? null, ffi.RTLD_NOW));
}

/** Finds a function. Its types are ffi-napi's names for numbers, or `void`. */
export function bindRaw(library: RawLibrary, name: string, resultType: string, types: readonly string[]): RawFunction {
  const code = linking(() => library.get(name));
  const description = ffi.CIF(resultType, types);
  const [slots, addresses, result] = [types.length, types.length, 0].map((count) => Buffer.alloc(SLOT * (count + 1)));
  const start = addressOf(slots);
  for (let at = 0; at < slots.length; at += SLOT) addresses.writeBigUInt64LE(start + BigInt(at), at);
  return { slots, result, call: () => ffi.ffi_call(description, code, result, addresses) };
}
