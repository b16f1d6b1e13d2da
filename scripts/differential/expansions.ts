// Words made of parameter expansions, with flags, subscripts, operators and nesting. The parameters are in `batch.ts`.
import type { Random } from './random.ts';

const DEEPEST = 2;
const SCALARS = 's w c n f m g q l k u 1 2 i';
const ARRAYS = 'a b e one @ *';

const FLAGS = `@ @ U L C o O n i Oa u q qq qqq qqqq q- q+ b Q f F s.:. s:b: s:: j:-: j:: z A V k v t c w W
  l:4: r:4: l:6::ab: r:6::ab::+: l:3:r:3: ml:9: M R S B E N SI:2:`;

const SETTINGS = [
  'setopt shwordsplit',
  'setopt rcexpandparam',
  'setopt ksharrays',
  'setopt globsubst nonomatch',
  'setopt extendedglob',
  'setopt nounset',
  'unsetopt multibyte',
  'IFS=:',
  'IFS=',
  'IFS=" :"',
  'setopt shwordsplit; IFS=:',
  'emulate sh',
];

function pattern(random: Random): string {
  return random
    .several(1, 2, () => random.word(`* ? a b o x : . \\/ [a-m] [^b] "?" \\* \${n} \${one} (a|b) <-> [[:space:]]`))
    .join('');
}

function operand(random: Random, depth: number): string {
  const piece = (): string =>
    depth > 0 && random.chance(30)
      ? substitution(random, depth - 1)
      : random.pick(['x', 'y z', '"y z"', "'v'", '""', '$s', '"$s"', '$a', '"$a[@]"', '"$@"', '$n', '\\t', '"$w"']);
  return random.several(0, 2, piece).join('');
}

function operator(random: Random, depth: number): string {
  // When zsh splits the word of an operator, it splits at a blank in a nested offset too.
  const offsets = [':0', ':1', ':2', ':9', ...(depth === DEEPEST ? [': -1', ': -3'] : [])];
  // A negative length can fail, and after an error in a nested expansion zsh goes on to report others.
  const lengths = depth === DEEPEST ? ':0 :1 :3 :-1' : ':0 :1 :3';
  return random.pick<() => string>([
    () => random.word(':- - :+ +') + operand(random, depth),
    () => random.word('# ## % %% :#') + pattern(random),
    () => `${random.word('/ // /# /% :/')}${pattern(random)}/${operand(random, depth)}`,
    () => random.word(':| :* :^ :^^') + random.word('a b e one'),
    () => random.pick(offsets) + random.maybe(50, () => random.word(lengths)),
    () => random.several(1, 2, () => random.word(':h :t :r :e :u :l :q :Q :s/a/X/ :gs/b/&&/')).join(''),
  ])();
}

function subscript(random: Random): string {
  return `[${random.word('@ @ * 1 2 -1 9 1,2 2,-1 3,2 i ${#one} (i)b* (I)b2 (r)?')}]`;
}

function subject(random: Random, depth: number): string {
  if (depth > 0 && random.chance(35)) {
    const inner = substitution(random, depth - 1);
    return (random.chance(15) ? `"${inner}"` : inner) + random.maybe(30, () => subscript(random));
  }
  if (random.chance(6)) return `h${random.maybe(60, () => random.word('[key] [no] [@] [(R)v*] [(i)k*]'))}`;
  return random.word(random.chance(50) ? SCALARS : ARRAYS) + random.maybe(25, () => subscript(random));
}

function substitution(random: Random, depth: number): string {
  if (random.chance(3))
    return random.pick(['$(print -r -- "$w")', '$(print -l a b)', '$(:)', '${(P)rs}', '${(P)rb}', '${(P)rh}']);
  const flags = random.chance(50) ? [] : random.several(1, 2, () => random.word(FLAGS));
  const prefix = random.maybe(15, () => random.word('= = == ^ ^'));
  const name = subject(random, depth);
  const length = random.maybe(name.startsWith('"') ? 0 : 8, () => '#');
  const operation = random.maybe(50, () => operator(random, depth));
  if (meetsFaultOfZsh(flags, name, operation)) return substitution(random, depth);
  return `\${${flags.length === 0 ? '' : `(${flags.join('')})`}${prefix}${length}${name}${operation}}`;
}

const HAS_EMPTY_FIELD = /""|@|[${)=^][ac*]|:\^a/;

/** When zsh splits the word of an operator at colons, it takes a nested offset's colon for one. */
const SPLITS_AT_OFFSET = /IFS=(?:" )?:.*[-+].*\$\{.*:\d/;

/** The faults of zsh 5.9 that tzsh does not copy. `docs/compatibility.md` describes them. */
function meetsFaultOfZsh(flags: readonly string[], name: string, operation: string): boolean {
  const nested = /^["$]/.test(name);
  if (flags[0] === 'q+' && flags[1]?.startsWith('q')) return true;
  if (flags.includes('A') && flags.some((flag) => /^m?[lr]:/.test(flag))) return true;
  // An empty field is a marker byte there, which is sorted and split as a character.
  if (flags.some((flag) => /^[oOni]$/.test(flag)) && /^[c"$]/.test(name)) return true;
  const passesOnEmpty = (nested || /^:?[-+]/.test(operation)) && HAS_EMPTY_FIELD.test(name + operation);
  if (passesOnEmpty && flags.some((flag) => /^(?:[oOniz]|q[-+]|m?[lrs]:.*)$/.test(flag))) return true;
  if (flags.includes('s::') && /^:?[-+]/.test(operation)) return true;
  if (/^(?![ab]\[|h\[).*\(i\)b\*]$/.test(name)) return true;
  return nested && (flags.includes('t') || (name.endsWith(']') && /^:[ \d]/.test(operation)));
}

function word(random: Random): string {
  const piece = (): string =>
    random.chance(75) ? substitution(random, DEEPEST) : random.word('- _ . $s $a $@ $e $n $b[2] $#b $f:t');
  const text = random.several(1, random.chance(70) ? 1 : 3, piece).join('');
  return random.chance(40) ? `"${text}"` : text;
}

/** Code that shows the fields of one word, or what it assigns. */
export function expansionCase(random: Random): string {
  const settings = random.maybe(30, () => `${random.pick(SETTINGS)}; `);
  const code = settings + (random.chance(15) ? `r=${word(random)}; show "$r"` : `show ${word(random)}`);
  return SPLITS_AT_OFFSET.test(code) ? expansionCase(random) : code;
}
