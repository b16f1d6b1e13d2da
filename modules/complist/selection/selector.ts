// Menu selection: reads keys, and moves a mark over the list, until a match is taken or the menu is given up.
import type { ModuleShell } from 'tzsh/module';
import { layOut, type LineState, type Session, type Trial } from 'tzsh/zsh/complete';
import type { Command, CompletionRequest, Editor, ListingArea } from 'tzsh/zsh/zle';
import { Board, type Direction } from './board.ts';
import { type Mark, markAt, movementOf } from './movements.ts';
import { Search } from './search.ts';
import { Window } from './window.ts';

const COMPLETING = new Set([
  'complete-word',
  'menu-complete',
  'expand-or-complete',
  'expand-or-complete-prefix',
  'menu-expand-or-complete',
]);
const INSERTING = new Set(['self-insert', 'self-insert-unmeta']);
const ERASING = new Set(['backward-delete-char', 'vi-backward-delete-char']);
const SEARCHES = new Map<string, Direction>([
  ['history-incremental-search-forward', 1],
  ['history-incremental-search-backward', -1],
]);

/** All that `undo` puts back. */
interface Stage {
  /** The line as it was when the matches were found, which interactive mode shows. */
  readonly typed: LineState;
  /** Undefined when there are no matches. */
  readonly trial: Trial | undefined;
  readonly isInteractive: boolean;
}

/** What lasts from one menu selection to the next. */
export interface SelectionMemory {
  lastSearch: string;
}

/** One menu selection. */
export class Selector {
  private readonly editor: Editor;
  private stage: Stage;
  private readonly earlier: Stage[] = [];
  private search: Search | undefined = undefined;
  private view: { readonly trial: Trial; readonly columns: number; readonly window: Window } | undefined = undefined;
  private aim: number | undefined = undefined;

  constructor(
    private readonly shell: ModuleShell,
    private readonly session: Session,
    private readonly request: CompletionRequest,
    private readonly original: LineState,
    private readonly memory: SelectionMemory,
  ) {
    this.editor = session.editor;
    const mode = shell.parameters.get('MENUMODE') ?? '';
    this.stage = { typed: original, trial: session.trial, isInteractive: mode === 'interactive' };
    if (mode.startsWith('search') && session.trial !== undefined)
      this.startSearch(session.trial, mode.includes('back') ? -1 : 1);
  }

  /** Runs until the selection ends, and gives the widget's status. */
  run(): number {
    const { display, keyboard } = this.editor;
    try {
      for (;;) {
        this.present();
        const command = keyboard.readCommand('menuselect');
        if (command === undefined || command.name === 'send-break') {
          // Ctrl-C ends only the menu.
          this.shell.editing.resume();
          this.restore(this.stage.isInteractive ? this.stage.typed : this.original);
          return 1;
        }
        if (this.obey(command) === 'done') return 0;
      }
    } finally {
      display.status = undefined;
      this.session.invalidate();
      display.clearListing();
    }
  }

  private obey(command: Command): 'done' | undefined {
    const { name } = command;
    const { trial, isInteractive } = this.stage;
    if (name === 'redisplay' || name === 'clear-screen') this.editor.call(`.${name}`);
    else if (this.search !== undefined && trial !== undefined && this.obeyInSearch(this.search, command)) {
      if (this.search !== undefined) this.moveTo(trial, markAt(this.search.spot));
    } else if (name === 'undo' || (isInteractive && ERASING.has(name))) return this.undo();
    else if (isInteractive && INSERTING.has(name)) this.retype(() => this.editor.call(`.${name}`));
    else if (trial === undefined) return this.leave(command);
    else if (isInteractive && COMPLETING.has(name)) this.retype(() => this.insertCommon(trial));
    else return this.obeyWithMatches(trial, command);
    return undefined;
  }

  private obeyWithMatches(trial: Trial, command: Command): 'done' | undefined {
    const { name } = command;
    const { choices, index } = trial;
    const movement = movementOf(name);
    const direction = SEARCHES.get(name);
    if (movement !== undefined) {
      const window = this.windowOn(trial);
      this.moveTo(trial, movement(window.board, this.markOn(trial), window.height));
    } else if (COMPLETING.has(name) || name === 'reverse-menu-complete' || name === 'menu-select') {
      this.select({ ...this.showTrial(trial), index: choices.step(index, name === 'reverse-menu-complete' ? -1 : 1) });
    } else if (name === 'accept-and-hold' || name === 'accept-and-menu-complete') {
      this.earlier.push(this.stage);
      this.select({ ...trial, index: choices.step(index, 1), slot: this.showTrial(trial).slot.accept() });
    } else if (name === 'accept-and-infer-next-history') {
      this.earlier.push(this.stage);
      this.finish(trial);
      this.completeAfresh();
    } else if (name === 'vi-insert') this.stage = { ...this.stage, isInteractive: !this.stage.isInteractive };
    else if (direction !== undefined) this.startSearch(trial, direction);
    else if (name === 'undefined-key') this.editor.display.beep();
    else return this.leave(command);
    return undefined;
  }

  /** False if the key ends the search, and is then to be obeyed as usual. */
  private obeyInSearch(search: Search, { name, keys }: Command): boolean {
    const direction = SEARCHES.get(name);
    if (direction !== undefined) search.repeat(direction, this.memory.lastSearch);
    else if (INSERTING.has(name)) search.extend(keys);
    else if (ERASING.has(name) || name === 'undo') search.retreat();
    else {
      this.memory.lastSearch = search.text || this.memory.lastSearch;
      this.search = undefined;
      return name === 'accept-line' || name === 'accept-search';
    }
    return true;
  }

  private startSearch(trial: Trial, direction: Direction): void {
    this.search = new Search(this.windowOn(trial).board, this.markOn(trial).spot, direction);
    this.stage = { ...this.stage, isInteractive: false };
  }

  /** Takes the selected match, and has the editor obey the key unless it only asked for that. */
  private leave({ name, keys }: Command): 'done' {
    const { trial, isInteractive } = this.stage;
    const accepts = trial !== undefined && (name === 'accept-line' || name === 'accept-search');
    if (trial !== undefined && (accepts || !isInteractive)) this.finish(trial);
    if (!accepts) this.editor.keyboard.unread(keys);
    return 'done';
  }

  private undo(): 'done' | undefined {
    const previous = this.earlier.pop();
    if (previous === undefined) {
      if (!this.stage.isInteractive) this.restore(this.original);
      return 'done';
    }
    this.stage = previous;
    return undefined;
  }

  /** Changes the line in interactive mode, and finds the matches for what it has become. */
  private retype(change: () => void): void {
    this.earlier.push(this.stage);
    change();
    this.completeAfresh();
  }

  private insertCommon(trial: Trial): void {
    this.showTrial(trial).slot.fill(...trial.choices.commonHalves());
  }

  private completeAfresh(): void {
    const { text, cursor } = this.editor.line;
    this.stage = { ...this.stage, typed: { text, cursor }, trial: this.session.startMenu(this.request) };
    this.aim = undefined;
  }

  private finish(trial: Trial): void {
    this.session.finish(this.showTrial(trial));
  }

  private moveTo(trial: Trial, { spot, aim }: Mark): void {
    this.showTrial(trial);
    this.select({ ...trial, index: trial.choices.all.indexOf(spot.match) });
    this.aim = aim;
  }

  /** Makes the match that `trial` names the selected one. The line must be as the trial's slot knows it. */
  private select({ choices, index, slot }: Trial): void {
    this.stage = { ...this.stage, trial: this.session.tryMatch(choices, index, slot), isInteractive: false };
    this.aim = undefined;
  }

  /** Has the line hold the selected match, which it does not in interactive mode or after `undo`. */
  private showTrial(trial: Trial): Trial {
    if (this.editor.line.text !== trial.line.text) this.restore(trial.line);
    return trial;
  }

  private restore({ text, cursor }: LineState): void {
    this.editor.suffix.retain();
    this.editor.line.set(text, cursor);
  }

  private markOn(trial: Trial): Mark {
    const spot = this.windowOn(trial).board.spotOf(trial.choices.all[trial.index]);
    return { spot, aim: this.aim ?? spot.x };
  }

  private windowOn(trial: Trial): Window {
    const { shell, editor } = this;
    const { columns } = editor.display;
    if (this.view?.trial.choices !== trial.choices || this.view.columns !== columns) {
      const board = new Board(layOut(shell, trial.choices.matches, { hidden: true }));
      this.view = { trial, columns, window: new Window(shell, editor, board) };
    }
    return this.view.window;
  }

  private present(): void {
    const { display, keyboard } = this.editor;
    const { trial, typed, isInteractive } = this.stage;
    if (isInteractive || trial === undefined) this.restore(typed);
    else this.showTrial(trial);
    this.editor.announceRedraw();
    display.status = isInteractive ? `interactive: ${this.describeWord()}` : this.search?.status;
    const draw = (area: ListingArea): number => {
      if (trial !== undefined) return this.windowOn(trial).draw(area, this.markOn(trial).spot, trial.index + 1);
      area.write(`${this.shell.screen.sequence('ed')}no matches`);
      return 0;
    };
    display.showListing(draw, 'overwrite');
    if (keyboard.waiting === 0) display.refresh();
  }

  /** The unambiguous string, or with no matches the typed word, with brackets at the cursor. */
  private describeWord(): string {
    const { trial, typed } = this.stage;
    if (trial !== undefined && this.earlier.length > 0) return trial.choices.commonHalves().join('[]');
    return `${/\S*$/.exec(typed.text.slice(0, typed.cursor))?.[0]}[]`;
  }
}
