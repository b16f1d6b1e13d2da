import { sys } from 'tzsh/module';
import type { RemovableSuffix } from '../api.ts';
import type { LineEditor } from '../editor.ts';

/** Typing a character that passes `test` removes `length` bytes, and leaves a space there if it is `spaced`. */
interface Rule {
  readonly length: number;
  readonly spaced?: boolean;
  test(character: string): boolean;
}

const USUAL_REMOVERS = ' \t\n;&|';

function among(characters: string): (character: string) => boolean {
  const set = new Set(sys.splitCharacters(characters));
  return (character) => set.has(character);
}

/** The test for a list of characters and ranges such as `a-z`. */
function inRanges(list: string): (character: string) => boolean {
  const codes = sys.splitCharacters(list).map((character) => sys.decodeCharacter(character, 0).code);
  const ranges: [low: number, high: number][] = [];
  for (let index = 0; index < codes.length; index++) {
    const isRange = codes[index + 1] === '-'.charCodeAt(0) && index + 2 < codes.length;
    ranges.push([codes[index], codes[isRange ? (index += 2) : index]]);
  }
  return (character) => {
    const { code } = sys.decodeCharacter(character, 0);
    return ranges.some(([low, high]) => code >= low && code <= high);
  };
}

/** The end of a completion that the next key may remove. */
export class Suffix implements RemovableSuffix {
  length = 0;
  private rules: Rule[] = [];
  /** Whether it goes before a widget that inserts nothing. */
  private goesOtherwise = false;
  private functionName: string | undefined = undefined;

  constructor(private readonly editor: LineEditor) {}

  mark(length: number): void {
    const { parameters } = this.editor.shell;
    this.length = length;
    this.goesOtherwise = true;
    this.addRule(length, parameters.get('ZLE_REMOVE_SUFFIX_CHARS') ?? USUAL_REMOVERS);
    this.rules.push({ length, spaced: true, test: among(parameters.get('ZLE_SPACE_SUFFIX_CHARS') ?? '') });
  }

  markForCharacters(length: number, characters: string): void {
    const negated = /^[!^]/.test(characters);
    const pieces: string[] = characters.slice(negated ? 1 : 0).match(/\\?[^]/g) ?? [];
    const listed = pieces.filter((piece) => piece !== '\\-').join('');
    const test = inRanges(this.editor.shell.quoting.decodeEscapes(listed, 'bindkey'));
    this.length = length;
    this.goesOtherwise = pieces.includes('\\-') !== negated;
    this.rules.push({ length, test: (character) => test(character) !== negated });
  }

  markForFunction(length: number, functionName: string): void {
    this.length = length;
    this.functionName = functionName;
  }

  addRule(length: number, characters: string): void {
    this.rules.push({ length, test: among(characters) });
  }

  /** Removes it if `character`, which is about to be inserted, says so. */
  remove(character?: string): void {
    if (this.length === 0 && this.rules.length === 0) return;
    const { editor, functionName, length } = this;
    const { line } = editor;
    const otherwise: Omit<Rule, 'test'> = { length: this.goesOtherwise ? length : 0 };
    const rule = character === undefined ? otherwise : this.rules.findLast(({ test }) => test(character));
    this.retain();
    if (functionName !== undefined) return void editor.runner.callFunction(functionName, [String(length)]);
    if (rule === undefined || rule.length === 0) return;
    line.remove(Math.max(0, line.cursor - rule.length), line.cursor);
    if (rule.spaced) line.insert(' ');
  }

  retain(): void {
    if (this.rules.length > 0) this.rules = [];
    this.length = 0;
    this.goesOtherwise = false;
    this.functionName = undefined;
  }
}
