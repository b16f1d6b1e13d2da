// Arithmetic expressions, on integers and floats. The parameters are in `batch.ts`.
import type { Random } from './random.ts';

const OPERANDS = `0 1 2 3 7 10 63 255 010 0x1F 2#101 36#z 1_000 2147483648 9007199254740993 9223372036854775807
  0.5 2. 1e3 1.25e-2 i j z x k u n $i $j $k $#s \${u:-4} #s ##a`;
const BINARY = '+ - * / % + - * << >> & | ^ ^^ < <= > >= == != ,';
const ASSIGNMENTS = '= += -= *= /= %= &= |= ^= <<= >>= &&= ||=';
const SETTINGS = 'cprecedences octalzeroes forcefloat cbases';

function expression(random: Random, depth: number): string {
  if (depth === 0 || random.chance(15)) return random.word(OPERANDS);
  const inner = (): string => expression(random, depth - 1);
  const binary = (): string => `${inner()} ${random.word(BINARY)} ${inner()}`;
  return random.pick<() => string>([
    binary,
    binary,
    binary,
    () => `(${binary()})`,
    // zsh 5.9 looks at only 32 bits of the left side to decide on a short circuit.
    () =>
      `(${random.chance(50) ? random.word('0 1 0.5 2. i z x u') : `!(${inner()})`} ${random.word('&& ||')} ${inner()})`,
    // zsh multiplies as many times as the exponent says, so that has to be small.
    () => `(${inner()} ** ${random.word('0 1 2 3 63 64 -1 0.5')})`,
    () => `(${random.word('i x k')} **= ${random.word('0 2 -1')})`,
    () => `${random.word('- + ! ~')} ${inner()}`,
    () => `(${inner()} ? ${inner()} : ${inner()})`,
    () => `(${random.word('i j x k u')} ${random.word(ASSIGNMENTS)} ${inner()})`,
    () => random.word('i++ ++j z-- --x k++ u++'),
  ])();
}

/** Code that shows the value of one expression, and the parameters that it may have changed. */
export function arithmeticCase(random: Random): string {
  const settings = random.maybe(20, () => `setopt ${random.word(SETTINGS)}; `);
  const base = random.maybe(10, () => `${random.word('[#16] [##16] [#2] [#8] [#10_] [#16_4]')} `);
  const text = expression(random, 3);
  const use = random.chance(80) ? `show $(( ${base}${text} ))` : `(( ${text} )); show $?`;
  return `${settings}${use} $i $j $z $x $k $u`;
}
