// Decides what is drawn and when: the prompts, the line, the status, and a listing below them.
import type { Capabilities } from 'tzsh/module';
import type { Decorator, EditorDisplay, Listing } from '../api.ts';
import type { LineEditor } from '../editor.ts';
import { type Content, contentOf, contextHighlight } from './content.ts';
import { CursorForm } from './cursor-form.ts';
import { type Frame, layOut, layOutWindow } from './layout.ts';
import { type Look, Looks, PLAIN } from './looks.ts';
import { type Margin, Painter, type PlacedPrompt } from './painter.ts';
import { Pen } from './pen.ts';
import { expandPrompt, Extent, NO_PROMPT } from './prompt.ts';
import { SingleLine } from './single-line.ts';

const USUAL_COLUMNS = 80;
const USUAL_ROWS = 24;
const SMALLEST = 3;
const PRINTABLE = /^[ -~]*$/;

/** The editor's part of the screen. */
export class Display implements EditorDisplay {
  /** `$PREDISPLAY` and `$POSTDISPLAY` */
  predisplay = '';
  postdisplay = '';
  status: string | undefined = undefined;
  columns = USUAL_COLUMNS;
  rows = USUAL_ROWS;
  readonly decorators = new Set<Decorator>();
  readonly looks: Looks;
  readonly pen: Pen;
  readonly cursorForm: CursorForm;

  private prompt = NO_PROMPT;
  private rightPrompt = NO_PROMPT;
  private promptsAreStale = true;
  private capabilities: Capabilities | undefined = undefined;
  /** What has drawn the prompt that is on the screen. With none, the next refresh draws it where the cursor is. */
  private surface: Painter | SingleLine | undefined = undefined;
  /** How the line ends, if the cursor is there. `text` is all that is shown, provided that it has the one look. */
  private ending: { text: string | undefined; readonly look: Look } | undefined = undefined;
  private refreshIsOwed = false;
  private isDrawing = false;
  private listing: Listing | undefined = undefined;
  private listingIsDue: 'erase' | 'overwrite' | undefined = undefined;
  private listingRows = 0;
  /** What is below the line. A message stays until something else is shown there, and what is stale is about to go. */
  private below: 'nothing' | 'shown' | 'message' | 'stale' = 'nothing';

  constructor(private readonly editor: LineEditor) {
    this.looks = new Looks(editor);
    this.pen = new Pen(editor);
    this.cursorForm = new CursorForm(editor);
  }

  get editorRows(): number {
    return this.prompt.rowsAbove + this.bufferRows;
  }

  /** `$BUFFERLINES` */
  get bufferRows(): number {
    return this.surface instanceof Painter ? this.surface.height : 1;
  }

  get hasListing(): boolean {
    return this.below === 'shown' || this.listingIsDue !== undefined;
  }

  /** Starts on a new line of input. */
  begin(): void {
    this.predisplay = this.postdisplay = '';
    this.status = this.surface = this.listing = this.listingIsDue = undefined;
    this.below = 'nothing';
    this.expandPrompts();
    if (this.editor.shell.options.current.promptCr) this.pen.write('\r');
  }

  refresh(output: 'flushed' | 'unflushed' = 'flushed'): void {
    if (!this.editor.active || this.isDrawing) return;
    this.draw('editing');
    if (output === 'flushed') this.editor.device.flush();
  }

  /** Refreshes, unless there are keys waiting that would change the line again at once. */
  refreshSoon(): void {
    const { keyboard } = this.editor;
    if (!this.listingIsDue && (keyboard.isBehind || keyboard.waiting > 0)) this.refreshIsOwed = true;
    else this.refresh();
  }

  /** Shows a typed character before the line has it. Should it not come to stand there, the next refresh sees to that. */
  anticipate(character: string): void {
    const { ending, surface } = this;
    if (!ending || character.length !== 1 || character < ' ' || character > '~' || !(surface instanceof Painter))
      return;
    if (this.refreshIsOwed || !surface.append(character, ending.look)) return;
    this.editor.device.flush();
    if (ending.text !== undefined) ending.text += character;
    // The terminal may need this very processor to show it.
    this.editor.input.awaitTerminal(1);
  }

  /** Makes any refresh that was put off. Call it before anything else may write to the terminal. */
  catchUp(): void {
    if (this.refreshIsOwed) this.refresh();
    this.editor.device.flush();
  }

  /** Draws the line again if something has been written in its place. */
  restore(): void {
    if (this.surface === undefined || this.listingIsDue) this.refresh();
  }

  /** Makes ready for keys to be read. */
  beforeWaiting(): void {
    const { device, input } = this.editor;
    this.takeTerminal();
    if (this.refreshIsOwed && input.pending === 0) this.refresh();
    device.flush();
  }

  /** With `finalDrawing`, a line that output has displaced is drawn once more. */
  invalidate(finalDrawing: boolean = this.editor.done): void {
    const { device, extensions, queries, shell } = this.editor;
    if (!this.editor.active || this.isDrawing) return;
    if (!shell.editing.stopped) queries.settle();
    const wasDrawn = this.surface !== undefined || finalDrawing;
    if (wasDrawn) this.draw('leaving');
    this.cursorForm.reset();
    // A message from a completion function is no end of editing, and hands the keyboard to nobody.
    if (!this.editor.runner.inCompletion) extensions.endEditing();
    if (this.surface instanceof Painter) this.surface.moveBelow();
    else if (wasDrawn) this.pen.write('\r\n');
    this.eraseBelow();
    if (wasDrawn) this.pen.write(expandPrompt(this.editor, shell.parameters.get('POSTEDIT') ?? '', this.pen.look).text);
    this.startAfresh();
    this.promptsAreStale = true;
    device.release();
  }

  /** Has the next refresh draw the prompt again, in its place. */
  redraw(): void {
    if (this.surface instanceof Painter) this.surface.rewind();
    else if (this.surface) this.pen.write('\r');
    this.startAfresh();
  }

  /** The same, with the prompts expanded anew. */
  resetPrompt(): void {
    this.expandPrompts();
    this.redraw();
  }

  clearScreen(): void {
    if (this.pen.has('clear')) this.pen.send('clear');
    else this.pen.write('\r\n');
    this.startAfresh();
    this.expandPrompts();
  }

  /** Moves below the listing, and has the prompt drawn anew there. False if there is none. */
  passListing(): boolean {
    if (!(this.surface instanceof Painter) || this.below !== 'shown') return false;
    this.surface.moveTo(this.surface.height + this.listingRows, 0);
    this.listing = undefined;
    this.startAfresh();
    return true;
  }

  showListing(listing: Listing, how: 'erase' | 'overwrite' = 'erase'): void {
    this.listing = listing;
    this.listingIsDue = this.listingIsDue === 'erase' || this.below === 'stale' ? 'erase' : how;
  }

  /** Shows a listing that has been asked for, before it can be forgotten. */
  showDueListing(): void {
    if (this.listingIsDue) this.refresh();
  }

  clearListing(): void {
    this.listing = this.listingIsDue = undefined;
    if (this.below === 'shown') this.below = 'stale';
  }

  forgetListing(): void {
    this.listing = this.listingIsDue = undefined;
  }

  showMessage(text: string): void {
    const { quoting } = this.editor.shell;
    this.showText(text.replace(/[^\n]+/g, (part) => quoting.visible(part)));
    if (this.below === 'shown') this.below = 'message';
  }

  /** Shows printable text below the line, at once. */
  showText(text: string): void {
    this.showListing((area) => {
      const { rows } = new Extent(this.columns).add(text);
      const fits = this.surface instanceof Painter && rows + this.editorRows < this.rows;
      const returns = fits && this.editor.shell.options.current.alwaysLastPrompt;
      area.write(returns ? text : `${text}\n`);
      return returns ? rows : undefined;
    });
    this.refresh();
    this.forgetListing();
  }

  beep(): void {
    if (this.editor.shell.options.current.beep) this.pen.write('\x07');
  }

  private takeTerminal(): void {
    const { device, extensions } = this.editor;
    if (device.isTaken) return;
    device.take();
    extensions.beginEditing();
  }

  private startAfresh(): void {
    this.surface = this.ending = undefined;
    this.below = 'nothing';
    this.refreshIsOwed = false;
    if (this.listing) this.listingIsDue = 'erase';
  }

  private expandPrompts(): void {
    const { editor } = this;
    const { shell } = editor;
    const { capabilities } = shell.screen;
    if (capabilities !== this.capabilities) this.pen.forget();
    this.capabilities = capabilities;
    this.looks.forget();
    this.columns = Math.max(1, shell.parameters.getInteger('COLUMNS') || USUAL_COLUMNS);
    this.rows = Math.max(1, shell.parameters.getInteger('LINES') || USUAL_ROWS);
    const { status } = shell;
    shell.status = editor.session.status;
    const [left, right] = editor.session.prompts();
    this.prompt = expandPrompt(editor, left, PLAIN);
    this.rightPrompt = expandPrompt(editor, right, this.prompt.look);
    shell.status = status;
    this.promptsAreStale = false;
  }

  private draw(stage: 'editing' | 'leaving'): void {
    this.refreshIsOwed = false;
    this.isDrawing = true;
    try {
      this.drawLine(stage);
      if (this.listingIsDue) this.drawListing(stage);
      if (stage === 'editing') this.cursorForm.update();
    } finally {
      this.isDrawing = false;
    }
  }

  private drawLine(stage: 'editing' | 'leaving'): void {
    const surface = (this.surface ??= this.drawPrompt());
    const { editor, prompt } = this;
    const content = contentOf(editor, prompt.look);
    const { combiningChars: combining, transientRprompt } = editor.shell.options.current;
    const dropsRightPrompt = stage === 'leaving' && transientRprompt;
    const { text, runs } = content;
    const isAtEnd = content.cursor === text.length && this.status === undefined;
    const isSimple = isAtEnd && runs.length === 1;
    if (surface instanceof Painter && isSimple && !dropsRightPrompt && this.echo(surface, content)) return;
    if (surface instanceof SingleLine)
      return surface.paint(layOut(content, { columns: Infinity, indent: prompt.width, combining }));

    const frame = this.frameOf(content, combining);
    if (this.below === 'stale') {
      surface.moveBelow();
      this.eraseBelow();
    }
    if (this.listing && frame.rows.length !== surface.height) this.listingIsDue = 'erase';
    surface.paint(frame, dropsRightPrompt ? undefined : this.placeRightPrompt(frame));
    const ending = { text: isSimple ? text : undefined, look: runs[runs.length - 1].look };
    this.ending = isAtEnd && stage === 'editing' ? ending : undefined;
    if (stage === 'leaving') return;
    this.pen.use(prompt.look);
    surface.moveTo(frame.cursorRow, frame.cursorColumn);
  }

  /** Deals with the commonest change, plain characters typed at the end, without laying anything out. */
  private echo(surface: Painter, { text, runs: [{ look }] }: Content): boolean {
    const { ending } = this;
    if (ending?.text === undefined || ending.look !== look || !text.startsWith(ending.text)) return false;
    if (this.below === 'stale') return false;
    const typed = text.slice(ending.text.length);
    if (typed !== '' && !(PRINTABLE.test(typed) && surface.append(typed, look))) return false;
    ending.text = text;
    return true;
  }

  private drawPrompt(): Painter | SingleLine {
    const { editor, pen } = this;
    if (this.promptsAreStale) this.expandPrompts();
    this.takeTerminal();
    const { prompt, columns, capabilities } = this;
    const canMove = (pen.has('cuu1') || pen.has('cuu')) && columns >= SMALLEST && this.rows >= SMALLEST;
    const isMultiline = canMove && !editor.shell.options.current.singleLineZle;
    pen.write(editor.shell.screen.sequence('sgr0'));
    if (isMultiline) pen.send('ed');
    pen.write(editor.extensions.markPrompt(prompt.text) + (prompt.fillsRow ? ' \r' : ''));
    pen.look = prompt.look;
    if (!isMultiline) return new SingleLine(pen, prompt, columns);
    if (this.rightPrompt.text === '') this.ending = { text: '', look: prompt.look };
    const wraps: Margin = capabilities?.flags.get('xenl') ? 'defers' : 'wraps';
    return new Painter(pen, prompt, columns, capabilities?.flags.get('am') ? wraps : 'stops');
  }

  private frameOf(content: Content, combining: boolean): Frame {
    const { columns, prompt, status } = this;
    const markLook = (): Look => this.looks.overlay(prompt.look, contextHighlight(this.editor, 'ellipsis'));
    const statusRows = status
      ? layOut(
          { ...content, text: status, runs: [{ end: status.length, look: prompt.look }] },
          { columns, indent: 0, combining },
        ).rows.slice(1 - this.rows)
      : [];
    const frame = layOutWindow(
      content,
      { columns, indent: prompt.width, combining },
      this.rows - statusRows.length,
      markLook,
    );
    frame.rows.push(...statusRows);
    return frame;
  }

  private placeRightPrompt({ rows, scrolled }: Frame): PlacedPrompt | undefined {
    const { rightPrompt: prompt } = this;
    if (prompt.text === '' || prompt.rowsAbove > 0 || scrolled) return undefined;
    const indent = Math.max(0, this.editor.shell.parameters.getInteger('ZLE_RPROMPT_INDENT') ?? 1);
    const column = this.columns - indent - prompt.width;
    return rows[0].cells.length < column ? { prompt, column } : undefined;
  }

  private drawListing(stage: 'editing' | 'leaving'): void {
    const { surface, listing, pen } = this;
    if (surface instanceof Painter) surface.moveBelow();
    else pen.write('\r\n');
    if (this.listingIsDue === 'erase') this.eraseBelow();
    this.listingIsDue = this.ending = undefined;
    pen.use(PLAIN);
    const rows = listing?.({ write: (bytes) => pen.write(bytes) });
    if (rows !== undefined && surface instanceof Painter) {
      surface.noteMovedDown(rows);
      surface.distrust();
      this.listingRows = rows + 1;
      this.below = 'shown';
    } else {
      if (rows !== undefined) pen.write('\r\n');
      this.listing = undefined;
      this.startAfresh();
    }
    this.drawLine(stage);
  }

  private eraseBelow(): void {
    if (this.below !== 'nothing') this.pen.send('ed');
    this.below = 'nothing';
  }
}
