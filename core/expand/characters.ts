// Counting and changing characters, under the MULTIBYTE option and the locale.
import type { Shell } from '../state/index.ts';
import * as sys from '../sys/index.ts';

const SHORTEST_REMEMBERED = 1024;
/** The most bytes of a UTF-8 character that can be waiting for the rest of it. */
const LONGEST_FRAGMENT = 5;

function isWorthRemembering(text: string): boolean {
  return text.length >= SHORTEST_REMEMBERED && sys.isUtf8Locale();
}

/** The last long text that was counted, so that a loop of `text[$#text+1]=more` takes linear time. */
class LongText {
  private text = '';
  private characters = 0;
  /** Its last bytes, kept apart because looking into a string that was joined copies all of it. */
  private ending = '';

  count(text: string): number {
    if (text !== this.text) {
      this.text = text;
      this.characters = sys.countCharacters(text);
      this.ending = text.slice(-LONGEST_FRAGMENT);
    }
    return this.characters;
  }

  append(text: string, addition: string): string {
    if (text !== this.text) return text + addition;
    const seam = this.ending + addition;
    this.characters += sys.countCharacters(seam) - sys.countCharacters(this.ending);
    this.ending = seam.slice(-LONGEST_FRAGMENT);
    return (this.text = text + addition);
  }
}

/** Whether some character of the text may be longer than a byte. */
export function isWide(shell: Shell, text: string): boolean {
  return shell.options.multibyte && sys.needsDecoding(text);
}

/** The characters of a text. */
export function charactersOf(shell: Shell, text: string): string[] {
  return shell.options.multibyte ? sys.splitCharacters(text) : text.split('');
}

/** How many characters a text has. */
export function countCharacters(shell: Shell, text: string): number {
  if (!shell.options.multibyte) return text.length;
  return isWorthRemembering(text) ? shell.service(LongText).count(text) : sys.countCharacters(text);
}

/** `text + addition`, whose characters can then be counted without going through `text` again. */
export function appendCounted(shell: Shell, text: string, addition: string): string {
  return isWorthRemembering(text) ? shell.service(LongText).append(text, addition) : text + addition;
}

/** The index after the character at `index`. */
export function nextCharacter(shell: Shell, text: string, index: number): number {
  return index + (shell.options.multibyte && index < text.length ? sys.characterLength(text, index) : 1);
}

/** The room that a text takes. `widths` counts `(m)` flags: none for characters, one for columns, two for glyphs. */
export function measure(shell: Shell, text: string, widths: number): number {
  if (widths === 0 || !shell.options.multibyte) return countCharacters(shell, text);
  // An ASCII control character counts as one unit.
  const shown = text.replace(/[\0-\x1f\x7f]/g, ' ');
  if (widths === 1) return sys.textWidth(shown);
  return sys.splitCharacters(shown).filter((character) => sys.textWidth(character) > 0).length;
}

function capitalize(shell: Shell, text: string): string {
  let inWord = false;
  let result = '';
  let copied = 0;
  for (let index = 0; index < text.length;) {
    const { code, length, valid } = shell.options.multibyte
      ? sys.decodeCharacter(text, index)
      : sys.decodeCharacter(text[index], 0);
    const changed = !valid ? code : inWord ? sys.lowerCode(code) : sys.upperCode(code);
    const written = changed === code ? undefined : sys.encodeCharacter(changed);
    if (written !== undefined) {
      result += text.slice(copied, index) + written;
      copied = index + length;
    }
    const combines = valid && code >= 0x300 && sys.wcwidth(code) === 0;
    if (!combines) inWord = valid && sys.isInClass(code, 'alnum');
    index += length;
  }
  return result + text.slice(copied);
}

/** The text in upper or lower case, or with a capital at the start of each run of letters and digits. */
export function changeCase(shell: Shell, text: string, letterCase: 'upper' | 'lower' | 'capital'): string {
  if (letterCase === 'capital') return capitalize(shell, text);
  const change = letterCase === 'upper' ? sys.toUpperCase : sys.toLowerCase;
  return shell.options.multibyte ? change(text) : text.replace(/[A-Za-z]+/g, change);
}
