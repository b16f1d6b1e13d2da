// The stretch of the line that completion writes in.
import type { ModuleShell } from 'tzsh/module';
import type { Editor } from 'tzsh/zsh/zle';
import type { Target } from '../context/prepare.ts';
import type { OpenBrace } from '../context/word.ts';
import type { Match } from '../matches/match.ts';
import { endingOf } from './ending.ts';

/** Where in `text` the part ends that `typed` has become. It is found by slashes, since directories may have grown. */
function endOfCounterpart(typed: string, text: string): number {
  if (text.startsWith(typed)) return typed.length;
  const components = typed.split('/');
  const leading = text.split('/', components.length - 1);
  const start = leading.reduce((length, component) => length + component.length + 1, 0);
  return Math.min(start + components[components.length - 1].length, text.length);
}

/** Holds first the typed word, and then whatever was last put in its place. A change makes a new one. */
export class Slot {
  private constructor(
    private readonly shell: ModuleShell,
    private readonly editor: Editor,
    readonly start: number,
    readonly end: number,
    private readonly braces: readonly OpenBrace[],
    /** Where the part of the ending lies that goes if the match is accepted. */
    private readonly loose: { readonly start: number; readonly end: number } = { start: end, end },
  ) {}

  static around(shell: ModuleShell, editor: Editor, { start, end, braces }: Target): Slot {
    return new Slot(shell, editor, start, end, braces);
  }

  /** Whether `text` is shorter than what it would replace. */
  wouldShrink(text: string): boolean {
    return this.withBraces(text).length < this.end - this.start;
  }

  /** Puts `before` and `after` in, with the cursor between them. */
  fill(before: string, after: string): Slot {
    const { line } = this.editor;
    const text = this.withBraces(before + after);
    const start = Math.max(this.start, 0);
    const end = this.start + text.length;
    const written = text.slice(start - this.start);
    if (written !== line.text.slice(start, this.end)) line.replace(start, this.end, written);
    line.cursor = end - after.length;
    return new Slot(this.shell, this.editor, this.start, end, this.braces);
  }

  /** Puts a match in with its ending. The cursor goes after that, or with `pastAll`, after any ignored suffix too. */
  insert(match: Match, how: { readonly isFinal: boolean; readonly pastAll?: boolean }): Slot {
    const { shell, editor, braces } = this;
    const { hiddenSuffix, ignoredSuffix, lineSuffix } = match.batch;
    const ending = endingOf(shell, match, { isFinal: how.isFinal, inBraces: braces.length > 0 });
    const following = ignoredSuffix + lineSuffix;
    editor.suffix.retain();
    const { end } = this.fill(match.opening + match.text + hiddenSuffix + ending.text, following);
    const { cursor } = editor.line;
    if (how.pastAll && following !== '') editor.line.cursor = end;
    else ending.arm(editor.suffix);
    return new Slot(shell, editor, this.start, end, braces, { start: cursor - ending.removable, end: cursor });
  }

  /** Puts several matches in, one after another. */
  insertAll([first, ...others]: readonly Match[]): Slot {
    if (first === undefined) return this;
    const how = { isFinal: false };
    const { end, loose } = others.reduce((slot, match) => slot.accept().insert(match, how), this.insert(first, how));
    return new Slot(this.shell, this.editor, this.start, end, this.braces, loose);
  }

  /** Leaves what is there for good, and gives the place for another match after it. */
  accept(): Slot {
    const { shell, editor, braces, loose } = this;
    const { line } = editor;
    editor.suffix.retain();
    line.replace(loose.start, loose.end, '');
    const end = this.end - (loose.end - loose.start);
    const innermost = braces.at(-1);
    if (innermost !== undefined) {
      const opening = innermost.before.length + braces.slice(0, -1).reduce((sum, { text }) => sum + text.length, 0);
      const text = `${line.text.slice(this.start + opening, loose.start)},`;
      return new Slot(shell, editor, this.start, end, [...braces.slice(0, -1), { ...innermost, text }]);
    }
    const blank = line.text[end - 1] === ' ' && line.text[end - 2] !== '\\' ? '' : ' ';
    line.replace(end, end, blank);
    line.cursor = end + blank.length;
    return new Slot(shell, editor, line.cursor, line.cursor, []);
  }

  private withBraces(text: string): string {
    return this.braces.reduceRight((result, { before, text: brace }) => {
      const at = endOfCounterpart(before, text);
      return result.slice(0, at) + brace + result.slice(at);
    }, text);
  }
}
