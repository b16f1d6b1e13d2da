// Formats for printf, with arguments that suit them.
import type { Random } from './random.ts';

const INTEGERS = `0 1 -1 42 255 -300 0x1f 1+2 i 2.7 "'A" 4294967296 9223372036854775807 ''`;
const FLOATS = `0 1 -1 0.5 1.5 2.5 3.14159 -2.675 1e10 1e-5 123456789.125 0.000123456 99.9999 x ''`;
const TEXTS = String.raw`'' a word 'two words' héllo 日本 'a\tb' '\0101' '\x41' '%s' "it's" '$x*' 'a\cb'`;
const LITERALS = String.raw`- : x %% \n \t \\ \101 \x41 \u00e9 é`;

function argumentFor(random: Random, conversion: string): string {
  if ('diouxX'.includes(conversion)) return random.word(INTEGERS);
  if ('eEfgG'.includes(conversion)) return random.word(FLOATS);
  return random.pick(TEXTS.match(/'[^']*'|"[^"]*"|\S+/g) ?? []);
}

/** One directive. Its arguments are added to `values`. */
function directive(random: Random, values: string[]): string {
  const number = (): string => {
    if (random.chance(85)) return random.word('0 1 2 3 5 8 12');
    values.push(random.word('0 3 7 -6'));
    return '*';
  };
  const flags = random.several(0, 2, () => random.pick(['-', '+', ' ', '#', '0'])).join('');
  const width = random.maybe(50, number);
  const precision = random.maybe(40, () => `.${number()}`);
  const conversion = random.word('d d i o u x X e E f f g G s s s b q c');
  values.push(argumentFor(random, conversion));
  // zsh 5.9 reads a precision of `0x` as the start of a hexadecimal number.
  return `%${flags}${width}${precision}${conversion}`.replace(/0(?=[xX]$)/, '1');
}

/** Code that prints with one format, which may be used twice or run out of arguments. */
export function formatCase(random: Random): string {
  const values: string[] = [];
  const format = random
    .several(1, 3, () => random.maybe(40, () => random.word(LITERALS)) + directive(random, values))
    .join('');
  const given = random.pick([values, values, values, [...values, ...values], values.slice(0, -1)]).join(' ');
  return random.chance(85) ? `printf -- '${format}' ${given}` : `printf -v r -- '${format}' ${given}; show "$r"`;
}
