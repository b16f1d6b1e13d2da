import type { LineEditor } from '../editor.ts';
import { Argument } from './argument.ts';

/** A change that `vi-repeat-change` can make again: the keys that made it, and its count and register. */
export interface ViChange {
  readonly argument: Argument;
  keys: string;
}

/** An operator that is waiting for its movement. The movement may say more about what it covers. */
export interface PendingOperator {
  /** It is `vi-change`, for which a word ends before the blanks that follow it. */
  readonly changes: boolean;
  linewise: boolean;
  /** The character that the cursor started on is covered, though the movement went backwards. */
  includesOrigin: boolean;
}

/** A search for a character in the line. */
export interface CharacterSearch {
  readonly character: string;
  readonly step: 1 | -1;
  readonly stopsShort: boolean;
}

/** What the vi widgets remember. */
export class ViState {
  /** Where insert mode was entered, which some deletions do not pass. */
  insertStart = 0;
  pending: PendingOperator | undefined = undefined;
  lastSearch: CharacterSearch | undefined = undefined;
  readonly marks = new Map<string, { readonly event: number; readonly cursor: number }>();
  lastChange: ViChange | undefined = undefined;
  /** The change being made, to which the keyboard adds what it reads. */
  change: ViChange | undefined = undefined;
  /** Whether that is a user widget's, so that the changes it calls are part of it. */
  private changeIsCompound = false;
  /** The last change before insert mode was entered. */
  private undoStart: number | undefined = undefined;

  constructor(private readonly editor: LineEditor) {}

  /** Whether the selected keymap is `vicmd`. */
  get inCommandMode(): boolean {
    return this.editor.keymaps.selected === 'vicmd';
  }

  /** Starts a line. What is typed first can be repeated, as if the key that enters that mode had been pressed. */
  reset(): void {
    const { line, overwriting } = this.editor;
    this.insertStart = 0;
    this.pending = undefined;
    this.changeIsCompound = false;
    this.change = { argument: new Argument(), keys: overwriting ? 'R' : line.length > 0 ? 'a' : 'o' };
    this.undoStart = this.editor.keymaps.isVi ? 0 : undefined;
  }

  /** Starts to record a change. */
  beginChange(kind: 'simple' | 'compound' = 'simple'): void {
    if (this.changeIsCompound) return;
    this.changeIsCompound = kind === 'compound';
    this.change = { argument: this.editor.argument.copy(), keys: this.editor.keyboard.keys };
  }

  /** Ends the change being recorded, unless it goes on in insert mode. Call it after each command. */
  afterCommand(status: number): void {
    this.changeIsCompound = false;
    if (this.change === undefined || !this.inCommandMode) return;
    if (status === 0) this.lastChange = this.change;
    this.change = undefined;
  }

  /** Enters insert mode at the cursor. */
  beginInsertion(mode: 'insert' | 'overwrite' = 'insert'): void {
    const { editor } = this;
    this.undoStart = editor.undo.changeNumber - (editor.undo.isInStep ? 1 : 0);
    editor.overwriting = mode === 'overwrite';
    editor.selectKeymap('main');
    this.insertStart = editor.line.cursor;
  }

  /** Makes one step for `undo` of all that has been done in insert mode. */
  joinInsertion(next: 'leaving' | 'staying'): void {
    const { undo } = this.editor;
    if (this.undoStart === undefined) return;
    undo.record();
    undo.joinSince(this.undoStart);
    this.undoStart = next === 'staying' ? undo.changeNumber : undefined;
  }
}
