import type { HistoryCursor } from './history-cursor.ts';
import type { Line } from './line.ts';

/** One replacement in one history line. */
interface Change {
  readonly number: number;
  readonly event: number;
  readonly start: number;
  readonly removed: string;
  readonly inserted: string;
  readonly cursorBefore: number;
  readonly cursorAfter: number;
  /** It is undone and redone together with the change before it. */
  joined: boolean;
}

/** The changes made to the line, which can be taken back and made again. */
export class UndoList {
  /** `$UNDO_LIMIT_NO` */
  limit = 0;
  private changes: Change[] = [];
  /** How many of the changes are in effect. */
  private applied = 0;
  private lastNumber = 0;
  private stepIsOpen = false;
  /** The line as the last change left it. */
  private text = '';
  private cursor = 0;

  constructor(
    private readonly line: Line,
    private readonly history: HistoryCursor,
  ) {}

  /** `$UNDO_CHANGE_NO` */
  get changeNumber(): number {
    this.record();
    return this.lastNumber;
  }

  /** Whether the last change belongs to a step that has not ended. */
  get isInStep(): boolean {
    return this.stepIsOpen;
  }

  reset(): void {
    this.changes = [];
    this.applied = this.lastNumber = this.limit = 0;
    this.stepIsOpen = false;
    this.rebase();
  }

  /** Takes the line as it is now for the starting point, as when another history line has been fetched. */
  rebase(): void {
    this.text = this.line.text;
    this.cursor = this.line.cursor;
    this.line.markUnchanged();
  }

  /** Notes where the cursor is before a widget, so that undoing its change goes back there. */
  noteCursor(): void {
    if (this.line.unchangedHead === Infinity) this.cursor = this.line.cursor;
  }

  /** Records what has been done to the line, as part of the current step. */
  record(): void {
    const { line, text: before } = this;
    const after = line.text;
    if (line.unchangedHead === Infinity) return;
    const shorter = Math.min(before.length, after.length);
    let head = Math.min(line.unchangedHead, shorter);
    while (head < shorter && before.charCodeAt(head) === after.charCodeAt(head)) head++;
    if (head === shorter && before.length === after.length) return line.markUnchanged();
    let tail = Math.min(line.unchangedTail, shorter - head);
    while (tail < shorter - head && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
    while (this.changes.length > this.applied) this.changes.pop();
    this.applied++;
    this.changes.push({
      number: ++this.lastNumber,
      event: this.history.number,
      start: head,
      removed: before.slice(head, before.length - tail),
      inserted: after.slice(head, after.length - tail),
      cursorBefore: this.cursor,
      cursorAfter: line.cursor,
      joined: this.stepIsOpen,
    });
    this.stepIsOpen = true;
    this.rebase();
  }

  /** Ends the current step. */
  split(): void {
    this.record();
    this.stepIsOpen = false;
  }

  /** Makes one step of all the changes in effect that came after change `number`. */
  joinSince(number: number): void {
    const { changes } = this;
    for (let index = this.applied - 1; index > 0 && changes[index - 1].number > number; index--) {
      changes[index].joined = true;
    }
  }

  /** Takes back a step. False if there is none. */
  undo(): boolean {
    this.split();
    for (;;) {
      const change = this.changes[this.applied - 1];
      if (change === undefined || change.number <= this.limit) return false;
      if (!this.revert(change) || !change.joined) return true;
    }
  }

  /** Takes back all that came after change `number`. */
  undoTo(number: number): boolean {
    this.split();
    for (;;) {
      const change = this.changes[this.applied - 1];
      if (change === undefined) return false;
      if (change.number <= number) return true;
      if (!this.revert(change) && this.history.number !== change.event) return false;
    }
  }

  /** Makes a step again. False if there is none. */
  redo(): boolean {
    this.split();
    do {
      const change = this.changes.at(this.applied);
      if (change === undefined) return false;
      if (!this.visit(change, change.cursorBefore)) return true;
      this.apply(change.start, change.removed, change.inserted, change.cursorAfter);
      this.applied++;
    } while (this.changes.at(this.applied)?.joined);
    return true;
  }

  /** Redoes all that was undone, or else undoes a step. */
  toggle(): boolean {
    this.split();
    if (this.applied === this.changes.length) return this.undo();
    for (let left = 2 * this.changes.length; left > 0 && this.redo(); left--);
    return true;
  }

  /** False if it has only gone to the change's history line. */
  private revert(change: Change): boolean {
    if (!this.visit(change, change.cursorAfter)) return false;
    this.apply(change.start, change.inserted, change.removed, change.cursorBefore);
    this.applied--;
    return true;
  }

  /** Whether the change's history line is the current one. If not, going there is a step by itself. */
  private visit(change: Change, cursor: number): boolean {
    if (change.event === this.history.number) return true;
    if (this.history.goTo(change.event)) this.line.cursor = cursor;
    return false;
  }

  private apply(start: number, old: string, text: string, cursor: number): void {
    this.line.replace(start, start + old.length, text);
    this.line.cursor = cursor;
    this.rebase();
  }
}
