// `fc -p` and `fc -P`.
import { emptyHistoryList, History, type HistoryList, type Shell } from '../state/index.ts';
import type { Bookmark } from './bookmark.ts';
import { HistoryFile } from './file.ts';

/** The parameters that belong to a history list. */
export interface HistorySettings {
  readonly file: string | undefined;
  readonly size: number;
  readonly savedSize: number;
}

interface SetAside extends HistorySettings {
  readonly list: HistoryList;
  readonly bookmark: Bookmark | undefined;
}

/** The history lists that have been set aside. */
export class HistoryStack {
  private readonly lists: SetAside[] = [];

  constructor(private readonly shell: Shell) {}

  get depth(): number {
    return this.lists.length;
  }

  /** The settings of the list in use. */
  get settings(): HistorySettings {
    const { parameters } = this.shell;
    const file = parameters.getScalar('HISTFILE');
    return { file, size: parameters.specialInteger('HISTSIZE'), savedSize: parameters.specialInteger('SAVEHIST') };
  }

  /** Starts a new list, from the file if there is one. It lasts until it is popped, or until its function returns. */
  push(settings: HistorySettings, lasting: 'until-popped' | 'for-function'): void {
    const { shell, lists, depth } = this;
    const file = shell.service(HistoryFile);
    const history = shell.service(History);
    const setAside = { ...this.settings, bookmark: file.bookmark, list: history.exchange(emptyHistoryList()) };
    lists.push(setAside);
    file.bookmark = undefined;
    this.apply(settings);
    file.read();
    if (shell.options.interactive) history.endCommand('dropped');
    if (lasting === 'until-popped' || shell.functionDepth === 0) return;
    shell.parameters.atScopeEnd(() => {
      if (lists[depth] === setAside) this.popTo(depth);
    });
  }

  /** Saves and drops lists until only `depth` of them are set aside. */
  popTo(depth: number): void {
    if (depth >= this.depth) return;
    const file = this.shell.service(HistoryFile);
    for (const setAside of this.lists.splice(depth).reverse()) {
      file.save();
      this.shell.service(History).exchange(setAside.list);
      file.bookmark = setAside.bookmark;
      this.apply(setAside);
    }
  }

  private apply({ file, size, savedSize }: HistorySettings): void {
    const { parameters } = this.shell;
    if (file === undefined) parameters.unset('HISTFILE');
    else parameters.set('HISTFILE', file);
    parameters.setNumber('HISTSIZE', size);
    parameters.setNumber('SAVEHIST', savedSize);
  }
}
