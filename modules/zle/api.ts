// What zsh/zle offers to the modules that declare it, as `tzsh/zsh/zle`. Get it with `editorOf(shell)`.
// Whatever a module's own string form is, every string here is bytes, and every position is an offset in bytes.
import type { ModuleShell, Release } from 'tzsh/module';

/** The text being edited. Undo records whatever is done to it. */
export interface EditedLine {
  readonly text: string;
  /** Kept within the text. */
  cursor: number;
  mark: number;
  /** Replaces a stretch. The cursor, the mark and highlights keep their places in the text around it. */
  replace(start: number, end: number, text: string): void;
  /** Inserts at the cursor, and moves past the insertion. */
  insert(text: string): void;
  /** Replaces all the text, and puts the cursor at `cursor` or else at the end. */
  set(text: string, cursor?: number): void;
}

/** What the editor must know of a widget, besides how to run it. */
export interface WidgetTraits {
  /** An automatically removable suffix stays when it runs. */
  readonly keepsSuffix?: boolean;
  /** A menu completion goes on when it runs. */
  readonly keepsMenu?: boolean;
  /** It does not come between two widgets that work together, such as kills that join. */
  readonly transparent?: boolean;
  /** It leaves `$LASTWIDGET` as it is. */
  readonly keepsLastName?: boolean;
  /** It is one of a run of vertical movements, which aim for one column. */
  readonly keepsColumn?: boolean;
  /** After a vi operator it covers whole lines. */
  readonly linewise?: boolean;
  /** What it kills joins what the last widget killed. */
  readonly kills?: boolean;
  /** It is a vi operator, which reads a movement. */
  readonly operator?: boolean;
  /** `zle -C` may name it as the widget to behave like. */
  readonly completes?: boolean;
}

/** A widget that a module implements. It returns its status, or nothing for 0; any other status beeps. */
export interface WidgetDefinition extends WidgetTraits {
  run(editor: Editor, args: readonly string[]): number | void;
}

/** A widget, which may have several names. */
export type Widget =
  /** `name` is the one that it was made with, without a dot. */
  | { readonly kind: 'builtin'; readonly name: string; readonly definition: WidgetDefinition }
  | { readonly kind: 'user'; readonly functionName: string }
  /** Made by `zle -C`. `style` is as it was given, and `base` is the widget that it names. */
  | {
      readonly kind: 'completion';
      readonly functionName: string;
      readonly style: string;
      readonly base: WidgetDefinition;
    };

/** The widgets, by name. */
export interface WidgetTable {
  get(name: string): Widget | undefined;
  names(): Iterable<string>;
  /** Adds `name` and `.name`, until the module that `owner` belongs to is unloaded. */
  add(owner: ModuleShell, name: string, definition: WidgetDefinition): Release;
}

/** What a key sequence does: it runs the widget of that name, or stands for other keys. */
export type Binding = string | { readonly keys: string };

/** A set of bindings. */
export interface KeyTable {
  get(keys: string): Binding | undefined;
  bind(keys: string, binding: Binding): void;
}

/** The keymaps, by name. */
export interface KeymapTable {
  /** `$KEYMAP` */
  readonly selected: string;
  get(name: string): KeyTable | undefined;
  names(): string[];
  /** Makes an empty keymap, which lasts until the module that `owner` belongs to is unloaded. */
  add(owner: ModuleShell, name: string): KeyTable;
}

/** A key sequence that has been read, with the name of the widget that it is bound to. */
export interface Command {
  readonly name: string;
  readonly keys: string;
  /** Whether the binding is the local keymap's. */
  readonly local: boolean;
}

/** The keyboard. A read gives undefined after an interrupt or at the end of input: give up then. */
export interface KeyReader {
  /** `$KEYS` */
  readonly keys: string;
  /** How many bytes can be read without waiting, both typed and pushed back. */
  readonly waiting: number;
  /** Reads a whole character. */
  readCharacter(): string | undefined;
  /** Reads a key sequence by the selected keymap, and by the local keymap of that name before it. */
  readCommand(localKeymap?: string): Command | undefined;
  /** Has `keys` read next. */
  unread(keys: string): void;
}

/** The screen below the line, while a listing is being drawn. The cursor starts in the first column. */
export interface ListingArea {
  /** Output is collected, and goes out before any key is read. */
  write(bytes: string): void;
}

/**
 * Draws a listing. To have the cursor go back to the line, it returns how many rows it has moved down (0 for a
 * listing of one row), which must be less than `rows - editorRows`. Otherwise it leaves the cursor at the start of a
 * fresh row and returns undefined, and the prompt is drawn anew there.
 */
export type Listing = (area: ListingArea) => number | undefined;

/** A stretch of the line, and how it looks, in the words of `zle_highlight`. */
export interface HighlightSpan {
  readonly start: number;
  readonly end: number;
  readonly style: string;
}

/** What a module adds to the look of the line. It is asked at each redisplay. */
export interface Decorator {
  /** They lie under those of `$region_highlight`, unless a style names another layer. */
  highlights?(editor: Editor): readonly HighlightSpan[];
  /** Text to show after the line, where `$POSTDISPLAY` is empty. */
  trailer?(editor: Editor): { readonly text: string; readonly style: string } | undefined;
  /** Takes over the widget that a key has called, which `run` runs, and gives its status. Undefined leaves it alone. */
  intercept?(editor: Editor, widgetName: string, run: () => number): number | undefined;
}

/** The editor's part of the screen. */
export interface EditorDisplay {
  /** The size of the terminal. */
  readonly columns: number;
  readonly rows: number;
  /** How many rows the prompt, the line and the status took when last drawn. */
  readonly editorRows: number;
  /** Whether a listing is on the screen below the line, or is about to be. */
  readonly hasListing: boolean;
  /** Text to show right below the line, as `zle -R` does, until it is set to undefined. */
  status: string | undefined;
  /** Brings the screen up to date now. The editor does so itself after each widget. */
  refresh(): void;
  /**
   * Has `listing` drawn at the end of the next refresh, and again whenever the line moves or the screen is redrawn.
   * What is below the line is erased first, unless the listing is to `overwrite` the one that is there.
   */
  showListing(listing: Listing, how?: 'erase' | 'overwrite'): void;
  /** Has the listing erased at the next refresh. */
  clearListing(): void;
  /** Leaves the listing on the screen, but never draws it again. */
  forgetListing(): void;
  /** As `zle -M`. */
  showMessage(text: string): void;
  /** As `zle -I`: moves below the line, ready for ordinary output. The next refresh draws the prompt anew. */
  invalidate(): void;
  /** Rings the bell, if the BEEP option allows. */
  beep(): void;
}

/** The end of a completion, just before the cursor, which the next key may remove. Lengths are in bytes. */
export interface RemovableSuffix {
  /** 0 if there is none. */
  readonly length: number;
  /** As `compadd -q`: it goes before `$ZLE_REMOVE_SUFFIX_CHARS`, and before a widget that inserts nothing. */
  mark(length: number): void;
  /** As `compadd -r characters`. */
  markForCharacters(length: number, characters: string): void;
  /** As `compadd -R functionName`. */
  markForFunction(length: number, functionName: string): void;
  /** Adds a rule, which wins over those before it: typing one of `characters` removes `length` bytes. */
  addRule(length: number, characters: string): void;
  /** Removes it, as a widget that inserts nothing would. */
  remove(): void;
  /** Makes it ordinary text. */
  retain(): void;
}

/** One use of a completion widget. */
export interface CompletionRequest {
  /**
   * The standard widget, or the one that a `zle -C` widget behaves like. The editor has already tried history
   * expansion, the expansion of `expand-or-complete` and its kin, and the deletion of `delete-char-or-list`.
   */
  readonly style:
    | 'accept-and-menu-complete'
    | 'complete-word'
    | 'delete-char-or-list'
    | 'expand-or-complete'
    | 'expand-or-complete-prefix'
    | 'list-choices'
    | 'menu-complete'
    | 'menu-expand-or-complete'
    | 'reverse-menu-complete';
  /** The function of a `zle -C` widget, and its arguments. */
  readonly functionName: string | undefined;
  readonly args: readonly string[];
  /** Whether the key is a tab with only blanks before it. With no function, the editor has inserted it instead. */
  readonly wouldInsertTab: boolean;
}

/** What does the work of the completion widgets. */
export interface Completer {
  /** Whether a menu completion is under way, so that nothing is to be expanded first. */
  readonly inMenu: boolean;
  /** Gives the widget's status. */
  complete(request: CompletionRequest): number;
  /** Ends any menu and forgets the matches. It is called before each widget without `keepsMenu`, so keep it cheap. */
  invalidate(): void;
}

/** The moments at which the editor calls its special widgets, such as `zle-line-init`. */
export type EditorEvent =
  | 'line-init'
  | 'line-finish'
  | 'line-pre-redraw'
  | 'history-line-set'
  | 'keymap-select'
  | 'isearch-update'
  | 'isearch-exit';

/** The line editor of one shell. */
export interface Editor {
  /** Whether a line is being edited. */
  readonly active: boolean;
  /** `$CONTEXT` and `$PREBUFFER` */
  readonly context: 'start' | 'cont' | 'select' | 'vared';
  readonly previousLines: string;
  /** What `vared` is editing. */
  readonly editedParameter: string | undefined;
  /** `$WIDGET` and `$LASTWIDGET` */
  readonly widgetName: string;
  readonly lastWidgetName: string;
  /** `$NUMERIC`; and the same, or 1 if there is none. */
  numeric: number | undefined;
  readonly count: number;
  /** The function of the `zle -C` widget that is running, for a module's own widget with `completes`. */
  readonly completionFunction: string | undefined;

  readonly line: EditedLine;
  readonly widgets: WidgetTable;
  readonly keymaps: KeymapTable;
  readonly keyboard: KeyReader;
  readonly display: EditorDisplay;
  readonly suffix: RemovableSuffix;

  /** Runs a widget as `zle name` does, and gives its status. */
  call(name: string, args?: readonly string[]): number;
  /** Runs `body` as a completion function runs: with `$BUFFER` and its kin read-only, and no standard input. */
  withParameters<Result>(body: () => Result): Result;
  /** Makes the changes so far one step for `undo`. */
  splitUndo(): void;
  /** Runs `zle-line-pre-redraw`, for a widget that reads keys and changes the line in a loop of its own. */
  announceRedraw(): void;
  /** Puts text in the cut buffer, as a kill in that direction does. */
  kill(start: number, end: number, direction: 'forward' | 'backward'): void;

  // Each of these lasts until it is released, or the module that `owner` belongs to is unloaded.
  /** Without a completer, the completion widgets load zsh/complete and zsh/compctl to get one. */
  setCompleter(owner: ModuleShell, completer: Completer): Release;
  /** `listener` runs before the special widget does. */
  on(owner: ModuleShell, event: EditorEvent, listener: (editor: Editor) => void): Release;
  decorate(owner: ModuleShell, decorator: Decorator): Release;
  /** As `zle -F`: calls `handler` whenever the editor is waiting and `descriptor` can be read. */
  watch(owner: ModuleShell, descriptor: number, handler: (editor: Editor) => void): Release;
}
