// Subscripts on arrays, scalars and associations, with their flags. The parameters are in `batch.ts`.
import type { Random } from './random.ts';

const INDICES = '0 1 2 3 5 6 20 -1 -2 -5 -6 -20 i i+1 $i $#b $k-5 z (i-1)';
const SOUGHT = String.raw`b2 b* *1* ? a o t* *o x zz \* * $g $n $one [ab]* (B|y) e? \[ l 日`;

function searchFlags(random: Random): string {
  const refinement = (): string => random.word('e n:2: n:-1: n:i: b:2: b:-2: b:4: b:9: w ws.:. f');
  return `(${random.word('r r R R i i I I k K')}${random.maybe(40, refinement)})`;
}

// Since zsh 5.9, a word's number is no longer brought into range, and a search in empty text gives 1 instead of 0.
function bound(random: Random): string {
  if (random.chance(40)) return searchFlags(random) + random.word(SOUGHT);
  if (random.chance(15)) return random.word('(w) (f) (ws.:.) (ws:/:) (pws:\\n:)') + random.word('1 -1');
  return random.maybe(5, () => '(e)') + random.word(INDICES);
}

function subscript(random: Random): string {
  if (random.chance(6)) return random.word('[@] [*]');
  return `[${random.several(1, random.chance(50) ? 1 : 2, () => bound(random)).join(',')}]`;
}

function plainSubscript(random: Random): string {
  return `[${random.several(1, 2, () => random.word(INDICES)).join(',')}]`;
}

function key(random: Random): string {
  const flags = random.maybe(60, () => `(${random.word('r R i I k K e re Ie')})`);
  return `[${flags}${random.word(String.raw`a b* * ? 1 2 bc $n $g "a" \* x,y @ a\]b`)}]`;
}

/** Code that shows what one subscript selects. */
export function subscriptCase(random: Random): string {
  const reference = random.chance(20)
    ? `t${key(random)}`
    : random.word('a b b b e one s s s w c f m l u @ k') + subscript(random);
  const text = random.pick([
    `$${reference}`,
    `\${${reference}}`,
    `\${${reference}}`,
    // In zsh 5.9, the flags of a search also act on the next subscript.
    /\([rRiIkK]/.test(reference)
      ? `\${\${${reference}}${plainSubscript(random)}}`
      : `\${${reference}${plainSubscript(random)}}`,
    `\${${random.word('(k) (v) (kv) (@) # +')}${reference}}`,
    `\${${reference}${random.word('-unset :-empty +set')}}`,
  ]);
  // Under KSH_ARRAYS words count from 0, and NO_UNSET overlooks a second subscript of 0 in zsh 5.9.
  const unsuitable = `${/\([^)]*[wf]/.test(text) ? 'ksharrays' : ''} ${/][[}]./.test(text) ? 'nounset' : ''}`;
  const option = random.maybe(15, () => random.word('ksharrays kshzerosubscript nounset extendedglob'));
  const settings = unsuitable.includes(option) ? '' : `setopt ${option}; `;
  return `${settings}show ${random.chance(50) ? `"${text}"` : text}`;
}
