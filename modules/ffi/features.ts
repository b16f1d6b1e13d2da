// A C function as a builtin, and as a math function.
import {
  builtin,
  type BuiltinFeature,
  Float,
  mathFunction,
  type MathFunctionFeature,
  type ModuleShell,
  type Numeric,
  toDouble,
  toInteger,
  toText,
} from 'tzsh/module';
import { type CArgument, type CResult, type CValues, type Library, openLibrary } from './library.ts';
import type { CNumber, Passing, Prototype } from './prototype.ts';

type Input = number | bigint | string | ArrayBufferView;

/** An operand that is ready to pass, and what to do with it after the call. */
interface Prepared {
  readonly input: Input;
  readonly after?: () => void;
}

const CELLS = {
  int8: Int8Array,
  uint8: Uint8Array,
  int16: Int16Array,
  uint16: Uint16Array,
  int32: Int32Array,
  uint32: Uint32Array,
  int64: BigInt64Array,
  uint64: BigUint64Array,
  pointer: BigUint64Array,
  float: Float32Array,
  double: Float64Array,
};

/** The shell leaves without emptying C's own buffers, and its output must keep its place among theirs. */
const fflush = openLibrary().declare('int32', 'fflush', ['pointer']);

function toC(type: CNumber, value: Numeric): number | bigint {
  if (type === 'float' || type === 'double') return toDouble(value);
  const whole = BigInt(toInteger(value));
  return CELLS[type].BYTES_PER_ELEMENT === 8 ? whole : Number(BigInt.asIntN(33, whole));
}

function fromC(type: CResult, value: CValues[CResult]): Numeric {
  if (typeof value === 'bigint') return value;
  return type === 'float' || type === 'double' ? new Float(Number(value)) : Number(value ?? 0);
}

function prepare({ arithmetic, parameters }: ModuleShell, passing: Passing, operand: string): Prepared {
  if (passing.by === 'buffer') {
    // The spare byte ends the text, whatever the function has left in the rest.
    const bytes = Buffer.alloc(passing.size + 1);
    return {
      input: bytes,
      after: () => parameters.set(operand, toText(bytes.toString('latin1', 0, bytes.indexOf(0)))),
    };
  }
  const { type } = passing;
  if (type === 'string') return { input: operand };
  if (passing.by === 'value') return { input: toC(type, arithmetic.evaluate(operand)) };
  const cell: ArrayBufferView & Record<number, number | bigint> = new CELLS[type](1);
  cell[0] = toC(type, parameters.getNumber(operand) ?? 0);
  return { input: cell, after: () => parameters.setNumber(operand, fromC(type, cell[0])) };
}

/** The features for one function. It is a math function too if it takes and gives only numbers. */
export function featuresFor(
  library: Library,
  { name, result, operands: passings }: Prototype,
): { readonly command: BuiltinFeature; readonly math: MathFunctionFeature | undefined } {
  const types = passings.map((passing): CArgument => (passing.by === 'value' ? passing.type : 'buffer'));
  const call = library.declare(result, name, types);
  const operands = [types.length, types.length] as const;

  const command = builtin({ options: { v: 'value' }, unknown: 'operand', keeps: '-', operands }, (run) => {
    const { shell, options } = run;
    const prepared = passings.map((passing, index) => prepare(shell, passing, run.operands[index]));
    shell.descriptors.makeReal();
    const value = call(...prepared.map(({ input }) => input));
    fflush(0);
    for (const { after } of prepared) after?.();
    if (value === undefined) return result === 'void' ? 0 : 1;
    const text = typeof value === 'number' ? shell.arithmetic.format(fromC(result, value)) : `${value}`;
    if (options.v === undefined) run.out.write(`${text}\n`);
    else shell.parameters.set(options.v, text);
    return 0;
  });

  const numbers = types.filter((type) => type !== 'string' && type !== 'buffer');
  if (numbers.length < types.length || result === 'string') return { command, math: undefined };
  const math = mathFunction({ operands }, (run) =>
    fromC(result, call(...numbers.map((type, index) => toC(type, run.operands[index])))),
  );
  return { command, math };
}
