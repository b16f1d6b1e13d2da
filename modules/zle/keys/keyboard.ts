// Bytes to characters and commands.
import { sys } from 'tzsh/module';
import type { Binding, Command, KeyReader } from '../api.ts';
import type { LineEditor } from '../editor.ts';
import { type Keymap, UNDEFINED_KEY } from './keymap.ts';

const MOST_REPLACEMENTS = 20;
const PASTE_END = '\x1b[201~';
const PASTE_PATIENCE_MILLISECONDS = 3000;
const CSI = '\x1b[';
const UNFINISHED_CSI = /^[0-?]*[ -/]*$/;
const WHOLE_CSI = /^[0-?]*[ -/]*[@-~]$/;

/** A key sequence with its binding. */
export interface KeySequence {
  readonly keys: string;
  readonly binding: Binding;
  readonly local: boolean;
}

/** The keys that the editor has yet to act on: those pushed back, and then the terminal's. */
export class Keyboard implements KeyReader {
  keys = '';
  /** The last character read, which is what `self-insert` inserts. */
  lastCharacter = '';
  private pushed = '';

  constructor(private readonly editor: LineEditor) {}

  /** `$KEYS_QUEUED_COUNT` */
  get queued(): number {
    return this.pushed.length;
  }

  get waiting(): number {
    return this.pushed.length + this.editor.input.pending;
  }

  /** Whether keys are known to follow the last, without asking the terminal again. */
  get isBehind(): boolean {
    return this.pushed !== '' || this.editor.input.isInBurst;
  }

  unread(keys: string): void {
    this.pushed = keys + this.pushed;
  }

  /** Has keys that were just read be read again, without counting twice in a vi change. */
  putBack(keys: string): void {
    const { change } = this.editor.vi;
    if (change?.keys.endsWith(keys)) change.keys = change.keys.slice(0, -keys.length);
    this.unread(keys);
  }

  /** Runs `body` with `keys` pushed back, and drops those that it leaves. */
  withKeys<Result>(keys: string, body: () => Result): Result {
    const outer = this.pushed.length;
    this.unread(keys);
    const result = body();
    this.pushed = this.pushed.slice(Math.max(0, this.pushed.length - outer));
    return result;
  }

  /** The next byte; undefined if none comes in time. */
  readByte(milliseconds?: number): string | undefined {
    const byte = this.take(milliseconds);
    if (byte !== undefined) this.note(byte, byte);
    return byte;
  }

  readCharacter(): string | undefined {
    const lead = this.take();
    if (lead === undefined) return undefined;
    const character = this.complete(lead);
    this.note(character, character);
    return character;
  }

  /** Reads the rest of a bracketed paste, and nothing that comes after it. */
  readPaste(): string {
    const pieces: string[] = [];
    let tail = '';
    while (tail !== PASTE_END) {
      const piece = this.take(PASTE_PATIENCE_MILLISECONDS, PASTE_END.length - tail.length);
      if (piece === undefined) break;
      pieces.push(piece);
      const recent = tail + piece;
      const start = recent.lastIndexOf(PASTE_END[0]);
      tail = start >= 0 && PASTE_END.startsWith(recent.slice(start)) ? recent.slice(start) : '';
    }
    const text = pieces.join('');
    this.note(text, this.lastCharacter);
    return (tail === PASTE_END ? text.slice(0, -PASTE_END.length) : text).replaceAll('\r', '\n');
  }

  /** The last character, read to its end if only its first byte was. */
  wholeCharacter(): string {
    const { lastCharacter } = this;
    if (lastCharacter.length !== 1 || lastCharacter < '\x80') return lastCharacter;
    const character = this.complete(lastCharacter);
    this.note(character.slice(1), character);
    return character;
  }

  readCommand(localKeymap?: string): Command | undefined {
    const { keymaps, display } = this.editor;
    const localKeys = localKeymap === undefined ? undefined : keymaps.get(localKeymap);
    for (let replacements = 0; replacements < MOST_REPLACEMENTS; replacements++) {
      const sequence = this.readSequence(localKeys);
      if (sequence === undefined) return undefined;
      const { keys, binding, local } = sequence;
      if (typeof binding === 'string') {
        this.note(keys, lastCharacterOf(keys));
        return { name: binding, keys: (this.keys = keys), local };
      }
      this.unread(binding.keys);
    }
    this.pushed = '';
    this.editor.shell.warn('string inserting another one too many times');
    display.beep();
    this.editor.shell.editing.interrupt();
    return undefined;
  }

  /** Reads the longest bound sequence. A binding to other keys is not followed. */
  readSequence(local: Keymap | undefined): KeySequence | undefined {
    const global = this.editor.keymaps.current;
    let best: KeySequence | undefined;
    let keys = '';
    for (let timeout: number | undefined, goesOn = true; goesOn;) {
      const byte = this.take(timeout);
      if (byte === undefined) break;
      keys += byte;
      const isLocalPrefix = local?.isPrefix(keys) === true;
      const localBinding = local?.get(keys);
      const binding = localBinding ?? (isLocalPrefix ? undefined : global.get(keys));
      goesOn = isLocalPrefix || global.isPrefix(keys);
      if (binding !== undefined) {
        best = { keys, binding, local: localBinding !== undefined };
        if (goesOn) timeout = this.awaitsMore(binding) ? undefined : this.timeout;
      }
      // A control sequence that nothing is bound to is dropped whole, and none of it is taken for typing.
      if (keys.startsWith(CSI) && (best?.keys.length ?? 0) <= CSI.length) {
        const rest = keys.slice(CSI.length);
        if (!goesOn && WHOLE_CSI.test(rest)) best = undefined;
        if (!goesOn && UNFINISHED_CSI.test(rest)) [goesOn, timeout] = [true, this.timeout];
      }
    }
    if (keys === '' || this.editor.shell.editing.stopped) return undefined;
    if (best === undefined) return { keys, binding: UNDEFINED_KEY, local: false };
    if (keys.length > best.keys.length) this.unread(keys.slice(best.keys.length));
    const isLead = best.keys >= '\x80' && (best.binding === 'self-insert' || best.binding === '.self-insert');
    return isLead ? { ...best, keys: this.complete(best.keys) } : best;
  }

  /** `$KEYTIMEOUT` in milliseconds; undefined to wait for ever. */
  private get timeout(): number | undefined {
    const hundredths = this.editor.shell.parameters.getInteger('KEYTIMEOUT') ?? 0;
    return hundredths > 0 ? hundredths * 10 : undefined;
  }

  /** An operator needs another key anyway, so a longer binding may wait for that too. */
  private awaitsMore(binding: Binding): boolean {
    const { widgets, vi, line } = this.editor;
    const widget = typeof binding === 'string' ? widgets.get(binding) : undefined;
    return (
      widget?.kind === 'builtin' && widget.definition.operator === true && !vi.pending && line.selection === 'none'
    );
  }

  /** Reads the rest of a character. One that stays unfinished is a `?`. */
  private complete(start: string): string {
    if (start < '\x80' || !sys.isMultibyteLocale()) return start;
    let character = start;
    while (sys.isIncompleteCharacter(character)) {
      const byte = this.take(this.timeout);
      if (byte === undefined) return '?';
      character += byte;
    }
    if (sys.characterLength(character, 0) === character.length) return character;
    this.unread(character.slice(start.length));
    return start;
  }

  private take(milliseconds?: number, limit = 1): string | undefined {
    const { pushed } = this;
    if (pushed === '') return this.editor.input.read(milliseconds, limit);
    this.pushed = pushed.slice(limit);
    return pushed.slice(0, limit);
  }

  private note(bytes: string, character: string): void {
    const { change } = this.editor.vi;
    if (change) change.keys += bytes;
    this.lastCharacter = character;
  }
}

function lastCharacterOf(keys: string): string {
  return keys.length === 1 ? keys : keys.slice(sys.previousCharacterStart(keys, keys.length));
}
