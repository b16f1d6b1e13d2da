// The matches of the last completion, for as long as the next key may use them, and their list on the screen.
import type { ModuleShell } from 'tzsh/module';
import type { Editor } from 'tzsh/zsh/zle';
import { layOut, type ListContents } from '../listing/layout.ts';
import { askToList, type ListPrinter, type ListRequest, needsAsking } from '../listing/printer.ts';
import type { Match } from '../matches/match.ts';
import type { MatchSet } from '../matches/set.ts';

/** A finished set of matches. */
export class Choices {
  /** In the order of the menu. */
  readonly all: readonly Match[];
  listMax = 0;
  /** What the user said when asked whether to list them. */
  private answer: boolean | undefined = undefined;

  constructor(
    private readonly shell: ModuleShell,
    readonly matches: MatchSet,
  ) {
    this.all = matches.all();
  }

  /** The word with the unambiguous string in it: what comes before the cursor, and what comes after. */
  commonHalves(): [before: string, after: string] {
    const { text, cursor } = this.matches.common.result();
    return [text.slice(0, cursor), text.slice(cursor) + this.matches.ignoredEnd];
  }

  /** The match that lies `distance` places from index `from`, going round, and passing over those that insert nothing. */
  step(from: number, distance: number): number {
    const { all } = this;
    const isBlank = (match: Match): boolean =>
      match.kind === 'filler' || (match.text === '' && (match.batch.hidden || match.isRepeat));
    const direction = Math.sign(distance);
    let index = from;
    for (let left = Math.abs(distance) % all.length || all.length; left > 0; left--) {
      let tries = all.length;
      do index = (index + direction + all.length) % all.length;
      while (isBlank(all[index]) && --tries > 0);
    }
    return index;
  }

  /** The index of the match that `compstate[insert]` means by a number, which wraps round. */
  indexOfNumber(number: number): number {
    const { length } = this.all;
    const index = (((number < 0 ? number : number - 1) % length) + length) % length;
    return number > 0 ? this.step(index - 1, 1) : this.step(index + 1, -1);
  }

  /** Has the editor show the list, and draw it again whenever it must. */
  show(editor: Editor, contents: ListContents, print: ListPrinter): void {
    const { shell, matches } = this;
    editor.display.showListing((area) => {
      const layout = layOut(shell, matches, contents);
      const confirm = (): boolean => {
        if (needsAsking(layout, this.listMax, editor.display.rows)) this.answer ??= askToList(shell, request);
        return this.answer ?? true;
      };
      const request: ListRequest = { editor, area, layout, returnsToPrompt: matches.returnsToPrompt, confirm };
      return print(request);
    });
  }
}
