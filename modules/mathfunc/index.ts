// zsh/mathfunc: the C library's mathematical functions, for use in arithmetic.
import {
  defineModule,
  Float,
  mathFunction,
  type MathFunctionFeature,
  type Numeric,
  toDouble,
  toInteger,
} from 'tzsh/module';
import { calls } from './addon.ts';
import { rand48 } from './rand48.ts';

function ofOne(body: (value: Numeric) => Numeric): MathFunctionFeature {
  return mathFunction({ operands: [1, 1] }, ({ operands }) => body(operands[0]));
}

function ofTwoFloats(body: (x: number, y: number) => number): MathFunctionFeature {
  return mathFunction({ operands: [2, 2] }, ({ operands: [x, y] }) => new Float(body(toDouble(x), toDouble(y))));
}

function absolute(value: Numeric): Numeric {
  if (value instanceof Float) return new Float(Math.abs(value.value));
  return value < 0 ? -value : value;
}

const mathFunctions: Record<string, MathFunctionFeature> = {};
for (const [name, body] of Object.entries(calls.unary))
  mathFunctions[name] = ofOne((x) => new Float(body(toDouble(x))));
for (const [name, body] of Object.entries(calls.binary)) mathFunctions[name] = ofTwoFloats(body);

export default defineModule({
  strings: 'bytes',
  undoable: true,
  mathFunctions: {
    ...mathFunctions,
    abs: ofOne(absolute),
    atan: mathFunction({ operands: [1, 2] }, ({ operands }) => {
      const y = toDouble(operands[0]);
      return new Float(operands.length === 1 ? calls.unary.atan(y) : calls.atan2(y, toDouble(operands[1])));
    }),
    float: ofOne((value) => new Float(toDouble(value))),
    ilogb: ofOne((value) => calls.ilogb(toDouble(value))),
    int: ofOne(toInteger),
    isinf: ofOne((value) => Number(Math.abs(toDouble(value)) === Infinity)),
    isnan: ofOne((value) => Number(Number.isNaN(toDouble(value)))),
    jn: ofTwoFloats(calls.jn),
    ldexp: ofTwoFloats(calls.ldexp),
    rand48,
    scalb: ofTwoFloats(calls.ldexp),
    signgam: mathFunction({ operands: [0, 0] }, calls.signgam),
    yn: ofTwoFloats(calls.yn),
  },
});
