// Filename generation over a small tree, and the other things that a word can turn into: braces, `~` and `=`.
import fs from 'node:fs';
import path from 'node:path';
import type { Random } from './random.ts';

const FILES = 'f1 f2 a.c b.c B.h a10 a9 .hidden d/a.c d/x d/.dot d/e/a.c d/e/y.h D2/f1 .git/a.c'.split(' ');

/** Makes the files that the cases look at. No two have the same size or time. */
export function makeFiles(folder: string): void {
  FILES.forEach((name, index) => {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, 'x'.repeat(((index * 7) % FILES.length) * 100), { mode: [0o644, 0o755, 0o600][index % 3] });
    fs.utimesSync(file, 1e9 + index, 1e9 + ((index * 4) % FILES.length));
  });
  fs.mkdirSync(path.join(folder, 'empty'));
  fs.symlinkSync('d', path.join(folder, 'link'));
  fs.symlinkSync('nowhere', path.join(folder, 'broken'));
}

const NAMES = '* * * * *.c a* ?1 [a-d]* [^a]* *.(c|h) a<-> a<1-9> ^*.c .* d f1 (#i)b* (#a1)a.x *[[:digit:]] a.c *~a*';
const DIRECTORIES = '*/ **/ **/ ***/ d/ ./ link/ (*/)# d/../ [dD]*/ (#i)d2/ .*/ ^d/';
const QUALIFIERS = `. . / @ - ^ * F N N D n M T r w x R X U f644 f-100 f:u+x: L0 L+500 Lk-1 Lk1 l1 m+5 mh-1 , On on
  [1] [-1] [2,3] [9] P:-f: e:'[[$REPLY=*c]]': e{'REPLY=x$REPLY'} .oL .OL .om .Om odon u0`;
const GLOB_OPTIONS = 'globdots markdirs nullglob nonomatch numericglobsort nocaseglob globstarshort cshnullglob';

/** Code that shows the files that one pattern generates. */
export function globCase(random: Random): string {
  const qualifiers = (): string => {
    const list = random.several(1, 3, () => random.word(QUALIFIERS).replace(/\[\[(.*)=(.*)]]/, '[[ $1 = $2 ]]'));
    const modifier = random.maybe(20, () => random.word(':t :h :r :e :u :s/a/Z/ :t:r'));
    return `(${random.maybe(20, () => '#q')}${list.join('')}${modifier})`;
  };
  const directories = random.several(0, 2, () => random.word(DIRECTORIES)).join('');
  const ending = random.maybe(15, () => random.word('/ ~d/* ~*.c ~*/*/*'));
  const pattern = directories + random.word(NAMES) + ending + random.maybe(60, qualifiers);
  return `setopt extendedglob ${random.maybe(30, () => random.word(GLOB_OPTIONS))}; show ${pattern}`;
}

const PIECES = String.raw`a b 1 03 -2 .. .. , , , { { { } } } {a,b} {1..3} {c..a} {08..10} {5..1..2} {,x} \, \{ "," '}'
  "" $k $n $a $^a "$a[@]" $g $~g ~ ~/ ~root ~+ : = x= =sh / f? \* $'\t'`;
const WORD_OPTIONS = 'braceccl ignorebraces magicequalsubst rcexpandparam shfileexpansion globsubst noequals kshglob';

/** Code that shows what a word of braces, tildes and quotes becomes, as an argument or when it is assigned. */
export function wordCase(random: Random): string {
  const word = `${random.several(1, 5, () => random.word(PIECES)).join('')}`.replace(/}$/, '}.');
  // zsh 5.9 garbles a range with a step when a later brace is left open.
  if (word.includes('..2}') && balanced(word) !== word) return wordCase(random);
  const use = random.pick([`show ${word}`, `show ${word}`, `r=${word}; show "$r"`, `show \${u:-${balanced(word)}}`]);
  return `setopt nonomatch ${random.maybe(30, () => random.word(WORD_OPTIONS))}; ${use}`;
}

/** The word, or else just its other characters if its braces do not pair up. */
function balanced(word: string): string {
  let rest = word.replace(/\\.|'}'/g, '');
  while (/{[^{}]*}/.test(rest)) rest = rest.replace(/{[^{}]*}/, '');
  return /[{}]/.test(rest) ? word.replace(/\\{|'}'|[{}]/g, '') : word;
}
