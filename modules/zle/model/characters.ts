// The kinds of character that words are made of. Each test takes a code point, or -1 for the end of the line.
import { type ModuleShell, sys } from 'tzsh/module';

/** A test of one character. */
export type CharacterTest = (code: number) => boolean;

export const NEWLINE = 10;
const TAB = 9;
const SPACE = 32;
const UNDERSCORE = 95;

/** Whether it is a blank other than a newline. */
export function isBlank(code: number): boolean {
  return code === SPACE || code === TAB || (code >= 0 && code !== NEWLINE && sys.isInClass(code, 'space'));
}

/** Whether it is a blank or a newline. */
export function isSpace(code: number): boolean {
  return code === NEWLINE || isBlank(code);
}

/** The opposite of a test. */
export function not(test: CharacterTest): CharacterTest {
  return (code) => !test(code);
}

/** The test for an emacs-style word: letters, digits, combining marks and `$WORDCHARS`. */
export function wordTest(shell: ModuleShell): CharacterTest {
  const extra = sys.splitCharacters(shell.parameters.get('WORDCHARS') ?? '');
  const codes = new Set(extra.map((character) => sys.decodeCharacter(character, 0).code));
  return (code) =>
    code >= 0 && (codes.has(code) || sys.isInClass(code, 'alnum') || (code > 0x7f && sys.wcwidth(code) === 0));
}

/** A vi word is a run of characters of one class. */
export type WordClass = 'blank' | 'word' | 'punctuation' | 'other';

/** Sorts characters into classes. */
export type Classifier = (code: number) => WordClass;

/** The classes of `w`, `b` and `e`. A newline is blank. */
export const viClass: Classifier = (code) => {
  if (code < 0) return 'other';
  if (isSpace(code)) return 'blank';
  if (code === UNDERSCORE || sys.isInClass(code, 'alnum')) return 'word';
  return sys.isInClass(code, 'punct') ? 'punctuation' : 'other';
};

/** The classes of `W`, `B` and `E`. */
export const blankClass: Classifier = (code) => (isSpace(code) ? 'blank' : 'other');

/** The text with upper and lower case exchanged. */
export function swapCase(text: string): string {
  const swap = (character: string): string => {
    const upper = sys.toUpperCase(character);
    return upper === character ? sys.toLowerCase(character) : upper;
  };
  return sys.splitCharacters(text).map(swap).join('');
}
