// The shapes that primitives share.
import { sys } from 'tzsh/module';
import { textOf } from '../closures.ts';
import type { Interpreter, Primitive } from '../interpreter.ts';
import { fail, type List, TRUE } from '../values.ts';

export type Primitives = Readonly<Record<string, Primitive>>;

/** A primitive that runs no command of the user's, so that `-e` looks at its own result. */
export const leaf =
  (body: (words: string[], es: Interpreter) => List): Primitive =>
  (es, terms, mode) =>
    es.check(body(terms.map(textOf), es), mode);

export function requireCount(name: string, terms: List, least: number, most: number, usage: string): void {
  if (terms.length < least || terms.length > most) fail(`$&${name}`, `usage: ${usage}`);
}

export function output(name: string, text: string): List {
  const outcome = sys.write(1, text);
  return outcome < 0 ? fail(`$&${name}`, `${name}: ${sys.strerror(-outcome)}`) : TRUE;
}

/** Takes the leading options off `words`. Those in `valued` have a value; the others have ''. */
export function takeOptions(name: string, words: string[], letters: string, valued = ''): Map<string, string> {
  const options = new Map<string, string>();
  while (/^-./.test(words[0] ?? '')) {
    const [word] = words.splice(0, 1);
    if (word === '--') break;
    for (let at = 1; at < word.length; at++) {
      const letter = word[at];
      if (valued.includes(letter)) {
        options.set(
          letter,
          word.slice(at + 1) || (words.shift() ?? fail(name, `${name}: option -${letter} expects an argument`)),
        );
        break;
      }
      if (!letters.includes(letter)) fail(name, `${name}: illegal option: -${letter}`);
      options.set(letter, '');
    }
  }
  return options;
}
