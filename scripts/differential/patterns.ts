// Patterns, in conditions and in the operators that search.
import type { Random } from './random.ts';

const ATOMS = `a a b b c A é 1 . - ? ? * * [ab] [^a] [!b] [a-c] []a] [[:digit:]] [[:alpha:]] [[:upper:]] <-> <1-12> <5-> \\* '?'`;

function extendedPattern(random: Random, depth: number): string {
  const piece = (): string => {
    if (random.chance(6)) return random.word('(#i) (#l) (#s) (#e)');
    const atom = depth > 0 && random.chance(25) ? `(${alternatives(random, depth - 1)})` : random.word(ATOMS);
    return atom + random.maybe(atom === '*' ? 0 : 20, () => random.word('# ## (#c2) (#c1,2) (#c,1)'));
  };
  return random.several(1, 3, piece).join('');
}

function alternatives(random: Random, depth: number): string {
  if (random.chance(15)) return `^${extendedPattern(random, depth)}`;
  if (random.chance(15)) return `${extendedPattern(random, depth)}~${extendedPattern(random, 0)}`;
  return random.several(1, 3, () => extendedPattern(random, depth)).join('|');
}

function kshPattern(random: Random, depth: number): string {
  const group = (): string =>
    `${random.word('@ * + ? !')}(${random.several(1, 2, () => kshPattern(random, depth - 1)).join('|')})`;
  return random.several(1, 3, () => (depth > 0 && random.chance(40) ? group() : random.word(ATOMS))).join('');
}

function text(random: Random): string {
  return `'${random.several(0, 5, () => random.word('a a a b b c A é 1 2 . - *')).join('')}'`;
}

/** Code that shows what one pattern matches in several texts. */
export function patternCase(random: Random): string {
  const ksh = random.chance(20);
  const pattern = ksh ? kshPattern(random, 2) : extendedPattern(random, 2);
  const use = random.pick([
    `[[ $r = ${pattern} ]]; show $?`,
    `case $r in (${pattern}) show yes;; esac`,
    `show "\${${random.maybe(40, () => random.word('(S) (M) (SM) (SBE)'))}r${random.word('# ## % %%')}${pattern}}"`,
    // In zsh 5.9 a shortest match that is empty is found at the start, whatever `(#e)` says.
    `show "\${${random.maybe(pattern.includes('(#e)') ? 0 : 30, () => '(S)')}r${random.word('/ // /# /%')}${pattern}/_}"`,
    ...(ksh
      ? []
      : [
          `[[ $r = (#b)${pattern} ]] && show "$match[@]" $mbegin $mend`,
          `show "\${r//(#m)${pattern}/<$MATCH,$MBEGIN>}"`,
          `[[ $r = (#a1)${random.word('ab abc ba* aab a* *bc (a|b)bc abc1')} ]]; show $?`,
        ]),
  ]);
  return `setopt ${ksh ? 'kshglob' : 'extendedglob'}; for r in ${random.several(4, 4, () => text(random)).join(' ')}; do ${use}; done`;
}
