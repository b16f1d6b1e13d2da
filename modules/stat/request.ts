// The arguments of `zstat`, among whose options `+element` may stand.
import { BuiltinError } from 'tzsh/module';
import { type Element, elements, type Style } from './status.ts';

/** What one call asks for. */
export class Request implements Style {
  form: Style['form'] = 'number';
  octal = false;
  timeFormat = '%a %b %e %k:%M:%S %Z %Y';
  zone: Style['zone'] = 'local';
  element: Element | undefined = undefined;
  links: 'follow' | 'keep' = 'follow';
  listsElements = false;
  array: string | undefined = undefined;
  association: string | undefined = undefined;
  descriptor: number | undefined = undefined;
  /** Whether to show the names of files and of elements. If undefined, that depends on what else is asked. */
  namesFiles: boolean | undefined = undefined;
  namesElements: boolean | undefined = undefined;
  readonly files: readonly string[];

  constructor(private readonly words: string[]) {
    while (words.length > 0 && this.takeOption(words[0]));
    this.files = words;
  }

  /** Says whether more options may follow. */
  private takeOption(word: string): boolean {
    if (word[0] !== '-' && (word[0] !== '+' || this.element !== undefined)) return false;
    this.words.shift();
    if (word.length === 1 || word[1] === '-' || word[1] === '+') return false;
    if (word[0] === '+') this.choose(word.slice(1));
    else this.takeLetters(word);
    return true;
  }

  private choose(start: string): void {
    const candidates = elements.filter((element) => element.startsWith(start));
    if (candidates.length !== 1) {
      throw new BuiltinError(`${start}: ${candidates.length === 0 ? 'no such' : 'ambiguous'} stat element`);
    }
    this.element = candidates[0];
    if (this.element === 'link') this.links = 'keep';
  }

  private takeLetters(word: string): void {
    for (let at = 1; at < word.length; at++) {
      const letter = word[at];
      if ('AHfF'.includes(letter)) return this.takeValue(letter, word.slice(at + 1) || this.words.shift());
      this.takeFlag(letter);
    }
  }

  private takeFlag(letter: string): void {
    if (letter === 'l') this.listsElements = true;
    else if (letter === 'L') this.links = 'keep';
    else if (letter === 'n') this.namesFiles ??= true;
    else if (letter === 'N') this.namesFiles = false;
    else if (letter === 't') this.namesElements ??= true;
    else if (letter === 'T') this.namesElements = false;
    else if (letter === 'o') this.octal = true;
    else if (letter === 'r') this.form = 'both';
    else if (letter === 's' || letter === 'g') this.useWords();
    else throw new BuiltinError(`bad option: -${letter}`);
    if (letter === 'g') this.zone = 'utc';
  }

  private takeValue(letter: string, value: string | undefined): void {
    if (letter === 'f') {
      if (value === undefined) throw new BuiltinError('missing file descriptor');
      if (!/^\d{1,9}$/.test(value)) throw new BuiltinError('bad file descriptor');
      this.descriptor = Number(value);
    } else if (letter === 'F') {
      if (value === undefined) throw new BuiltinError('missing time format');
      this.timeFormat = value;
      this.useWords();
    } else {
      if (value === undefined) throw new BuiltinError('missing parameter name');
      if (letter === 'A') this.array = value;
      else this.association = value;
    }
  }

  private useWords(): void {
    if (this.form === 'number') this.form = 'words';
  }
}
