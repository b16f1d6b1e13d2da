// zsh/random: random numbers from the kernel.
import { defineModule, Float, integerParameter, loadAddon, mathFunction, ShellError, sys, toDouble } from 'tzsh/module';

interface Calls {
  /** 32 random bits, or a negative errno. */
  next(): number;
}

const calls = loadAddon<Calls>('random');
const VALUES = 2 ** 32;
const LARGEST = VALUES - 1;

function nextWord(): number {
  const word = calls.next();
  if (word < 0) throw new ShellError(`unable to get random data: ${sys.errorText(word)}`);
  return word;
}

/** A number below `count`. Words from the last, incomplete round are drawn again, so that all are equally likely. */
function nextBelow(count: number): number {
  const limit = VALUES - (VALUES % count);
  for (;;) {
    const word = nextWord();
    if (word < limit) return word % count;
  }
}

function checkBound(which: 'Upper' | 'Lower', bound: number): void {
  if (!(bound >= 0 && bound <= LARGEST)) throw new ShellError(`${which} bound (${bound}) out of range: 0-${LARGEST}`);
}

const randomInteger = mathFunction({ operands: [0, 3] }, ({ operands }) => {
  if (operands.length === 0) return nextWord();
  const [upper, lower = 0, inclusive = 0] = operands.map((operand) => Math.trunc(toDouble(operand)));
  checkBound('Lower', lower);
  checkBound('Upper', upper);
  if (upper < lower) throw new ShellError(`Upper bound (${upper}) must be greater than Lower Bound (${lower})`);
  const count = upper - lower + (inclusive === 0 ? 0 : 1);
  return count === 0 ? lower : lower + nextBelow(count);
});

/** All 53 bits of the result are random. */
const randomFloat = mathFunction(
  { operands: [0, 0] },
  () => new Float(((nextWord() >>> 11) * VALUES + nextWord()) / Number.MAX_SAFE_INTEGER),
);

export default defineModule({
  strings: 'bytes',
  undoable: true,
  parameters: { SRANDOM: integerParameter({ standing: 'special', get: nextWord }) },
  mathFunctions: { zrand_float: randomFloat, zrand_int: randomInteger },
  setUp: () => void nextWord(),
});
