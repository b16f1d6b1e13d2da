// Incremental search of the history.
import { sys } from 'tzsh/module';
import type { Command } from '../api.ts';
import type { LineEditor } from '../editor.ts';
import { type Direction, opposite } from '../model/history-cursor.ts';
import type { Range } from '../model/line.ts';
import type { Action, WidgetGroup } from './definition.ts';
import { type Folding, type Matcher, patternMatcher, textMatcher } from './isearch-matcher.ts';
import { prompt, redraws, typedBy } from './minibuffer.ts';

/** How a search stands after one key. Deleting goes back through these. */
interface State {
  readonly search: string;
  readonly direction: Direction;
  readonly event: number;
  readonly cursor: number;
  /** The last match that there was. */
  readonly match: Range | undefined;
  readonly outcome: 'found' | 'failing' | 'invalid';
}

const STATUSES = { found: 0, failing: 1, invalid: 2, aborted: 3 };
const REPEAT = /^history-incremental-(?:pattern-)?search-(backward|forward)$/;
const ACCEPTS = ['accept-line', 'accept-and-hold', 'accept-and-infer-next-history', 'accept-line-and-down-history'];

/** One search, from its first key to its last. */
class IncrementalSearch {
  private readonly states: State[];

  constructor(
    private readonly editor: LineEditor,
    private readonly firstDirection: Direction,
    private readonly kind: 'text' | 'pattern',
  ) {
    const { history, line } = editor;
    const start = { search: '', direction: firstDirection, event: history.number, cursor: line.cursor };
    this.states = [{ ...start, match: undefined, outcome: 'found' }];
  }

  private get state(): State {
    return this.states[this.states.length - 1];
  }

  run(): number {
    const { editor } = this;
    const { keymaps, display, hooks } = editor;
    const keymap = keymaps.selected;
    editor.selectKeymap('main');
    display.clearListing();
    let command: Command | undefined;
    do {
      hooks.call('isearch-update');
      hooks.call('line-pre-redraw');
      const { outcome, direction, search } = this.state;
      const title = `${outcome === 'found' ? '' : `${outcome} `}${direction === 'older' ? 'bck' : 'fwd'}-i-search: `;
      command = prompt(editor, title + search, 'isearch');
    } while (command && this.obey(command));

    const { search, outcome } = this.state;
    const isAborted = command === undefined || command.name === 'send-break';
    if (isAborted) {
      editor.shell.editing.resume();
      this.states.length = 1;
      this.show();
    }
    if (search !== '') editor[isAborted ? 'lastAbortedSearch' : 'lastSearch'] = search;
    display.status = editor.isearchMatch = undefined;
    hooks.call('isearch-exit');
    editor.selectKeymap(keymap);
    if (command && ACCEPTS.includes(command.name)) editor.call(`.${command.name}`);
    else if (command && !isAborted && command.name !== 'accept-search') editor.keyboard.putBack(command.keys);
    return STATUSES[isAborted ? 'aborted' : outcome];
  }

  /** Acts on a command. False if that ends the search. */
  private obey({ name }: Command): boolean {
    const { editor, firstDirection } = this;
    const repeat = REPEAT.exec(name)?.[1];
    if (repeat) this.repeat(repeat === 'backward' ? 'older' : 'newer');
    else if (name === 'vi-repeat-search') this.repeat(firstDirection);
    else if (name === 'vi-rev-repeat-search') this.repeat(opposite(firstDirection));
    else if (name === 'vi-cmd-mode') editor.selectKeymap(editor.vi.inCommandMode ? 'main' : 'vicmd');
    else if (name.endsWith('backward-delete-char')) this.back('key');
    else if (name.endsWith('backward-kill-word') || name === 'backward-delete-word') this.back('character');
    else if (!redraws(editor, name)) {
      const typed = name === 'bracketed-paste' ? editor.keyboard.readPaste() : typedBy(editor, name);
      if (typed === undefined) return false;
      this.advance(this.state.search + typed, this.state.direction, 'here');
    }
    return true;
  }

  private back(unit: 'key' | 'character'): void {
    const { states, editor } = this;
    const { search } = this.state;
    if (states.length === 1) return editor.display.beep();
    do states.pop();
    while (unit === 'character' && states.length > 1 && this.state.search === search);
    this.show();
  }

  private repeat(direction: Direction): void {
    const { search, direction: previous } = this.state;
    if (search === '' && direction === previous && direction === this.firstDirection)
      this.advance(this.editor.lastSearch, direction, 'here');
    else this.advance(search, direction, direction === previous ? 'beyond' : 'here');
  }

  private advance(search: string, direction: Direction, from: 'here' | 'beyond'): void {
    const { editor, state } = this;
    // What is added to text that was not found cannot be found either.
    const isHopeless = this.kind === 'text' && state.outcome === 'failing' && direction === state.direction;
    const folding: Folding = editor.numeric === undefined && sys.toLowerCase(search) === search ? 'folded' : 'exact';
    const matcher = this.kind === 'text' ? textMatcher(search, folding) : patternMatcher(editor.shell, search, folding);
    const found =
      search === ''
        ? {}
        : search === '^'
          ? { cursor: 0, match: undefined }
          : matcher && !isHopeless
            ? this.find(matcher, direction, from)
            : undefined;
    const outcome = found ? 'found' : matcher ? 'failing' : 'invalid';
    this.states.push({ ...state, ...found, search, direction, outcome });
    if (outcome === 'failing' && state.outcome !== 'failing') editor.display.beep();
    this.show();
  }

  private find(matcher: Matcher, direction: Direction, from: 'here' | 'beyond'): Partial<State> | undefined {
    const { history, line } = this.editor;
    const { state } = this;
    const origin = state.match?.start ?? state.cursor;
    const lies = ({ start }: Range): boolean =>
      start === origin ? from === 'here' : start < origin === (direction === 'older');
    const nearest = (ranges: Range[]): Range | undefined => ranges.at(direction === 'older' ? -1 : 0);
    let { event } = state;
    let match = nearest(matcher.all(line.text).filter(lies));
    if (match === undefined) {
      const { text: current } = line;
      const isNew = (text: string): boolean => from === 'here' || text !== current;
      const other = history.search(event, direction, (text) => matcher.test(text) && isNew(text), matcher.clue);
      if (other === undefined) return undefined;
      [event, match] = [other.number, nearest(matcher.all(other.text))];
    }
    return match && { event, match, cursor: direction === 'older' ? match.start : match.end };
  }

  private show(): void {
    const { editor } = this;
    const { event, cursor, match, outcome } = this.state;
    if (event !== editor.history.number) editor.history.goTo(event);
    editor.line.cursor = cursor;
    editor.isearchMatch = outcome === 'found' ? match : undefined;
  }
}

function searching(direction: Direction, kind: 'text' | 'pattern'): Action {
  return (editor, args) => {
    const run = (): number => new IncrementalSearch(editor, direction, kind).run();
    return args.length === 0
      ? run()
      : editor.keyboard.withKeys(editor.shell.quoting.decodeEscapes(args[0], 'bindkey'), run);
  };
}

export const isearchWidgets: WidgetGroup = {
  'history-incremental-search-backward': searching('older', 'text'),
  'history-incremental-search-forward': searching('newer', 'text'),
  'history-incremental-pattern-search-backward': searching('older', 'pattern'),
  'history-incremental-pattern-search-forward': searching('newer', 'pattern'),
  // It has a meaning only within a search.
  'accept-search': () => 0,
};
