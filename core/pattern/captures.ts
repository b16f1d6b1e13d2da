// The parameters that `(#b)` and `(#m)` set.
import type { Binding, Shell } from '../state/index.ts';
import * as sys from '../sys/index.ts';

/** Sets the parameters that describe a match. */
export class Captures {
  // A global substitution captures many times along one text, so counting goes on from where it last stopped.
  private text = '';
  private plain = true;
  private countedBytes = 0;
  private countedCharacters = 0;

  private readonly bindings: Readonly<Record<'whole' | 'groups', readonly Binding[]>>;

  constructor(private readonly shell: Shell) {
    const bind = (names: string[]): Binding[] => names.map((name) => shell.parameters.binding(name));
    this.bindings = { whole: bind(['MATCH', 'MBEGIN', 'MEND']), groups: bind(['match', 'mbegin', 'mend']) };
  }

  /** Sets `$MATCH`, `$MBEGIN` and `$MEND`. */
  setWhole(text: string, start: number, end: number): void {
    const { parameters, options } = this.shell;
    const origin = options.kshArrays ? 0 : 1;
    const { whole } = this.bindings;
    parameters.assignScalar(whole[0], text.slice(start, end));
    parameters.assignNumber(whole[1], this.charactersBefore(text, start) + origin);
    parameters.assignNumber(whole[2], this.charactersBefore(text, end) + origin - 1);
  }

  /** Sets `$match`, `$mbegin` and `$mend` from each group's start and end, which are -1 if it did not match. */
  setGroups(text: string, slots: readonly number[]): void {
    const { parameters, options } = this.shell;
    const origin = options.kshArrays ? 0 : 1;
    const matches: string[] = [];
    const begins: string[] = [];
    const ends: string[] = [];
    for (let slot = 0; slot < slots.length; slot += 2) {
      const start = slots[slot];
      const end = slots[slot + 1];
      matches.push(end < 0 ? '' : text.slice(start, end));
      begins.push(end < 0 ? '-1' : `${this.charactersBefore(text, start) + origin}`);
      ends.push(end < 0 ? '-1' : `${this.charactersBefore(text, end) + origin - 1}`);
    }
    const { groups } = this.bindings;
    parameters.assignArray(groups[0], matches);
    parameters.assignArray(groups[1], begins);
    parameters.assignArray(groups[2], ends);
  }

  private charactersBefore(text: string, index: number): number {
    if (!this.shell.options.multibyte || !sys.isMultibyteLocale()) return index;
    if (text !== this.text) {
      this.text = text;
      this.plain = sys.isAscii(text);
      this.countedBytes = this.countedCharacters = 0;
    }
    if (this.plain) return index;
    if (index >= this.countedBytes) this.countedCharacters += sys.countCharacters(text.slice(this.countedBytes, index));
    else this.countedCharacters -= sys.countCharacters(text.slice(index, this.countedBytes));
    this.countedBytes = index;
    return this.countedCharacters;
  }
}
