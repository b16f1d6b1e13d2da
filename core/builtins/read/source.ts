// Where `read` gets its bytes.
import { BuiltinError, Editing, type Shell, Terminal } from '../../state/index.ts';
import * as sys from '../../sys/index.ts';

/** The bytes before a delimiter, or before the end of the input. */
export interface Piece {
  readonly text: string;
  readonly complete: boolean;
}

/** Input that can be read without taking more than is asked for. */
export interface Source {
  /** Whether input arrives within the time. */
  isReady(milliseconds: number): boolean;
  readUpTo(delimiter: string): Piece;
  /** At least one byte and at most `count`; none at the end of the input. */
  readBytes(count: number): string;
  /** The descriptor, if there is one. */
  readonly descriptor: number | undefined;
}

/** A descriptor. Traps run while it waits, and an error counts as the end of the input. */
export class DescriptorSource implements Source {
  constructor(
    private readonly shell: Shell,
    readonly descriptor: number,
  ) {}

  isReady(milliseconds: number): boolean {
    const deadline = sys.monotonicSeconds() * 1000 + milliseconds;
    for (let left = milliseconds; ; left = Math.max(0, deadline - sys.monotonicSeconds() * 1000)) {
      const answer = sys.waitForInput(this.descriptor, Math.min(Math.ceil(left), 2 ** 31 - 1));
      if (answer !== -sys.errno.EINTR) return answer > 0;
      this.shell.checkInterrupt();
    }
  }

  readUpTo(delimiter: string): Piece {
    let text = '';
    for (;;) {
      const line = sys.readLine(this.descriptor, delimiter.charCodeAt(delimiter.length - 1));
      if (line.ending === -sys.errno.ENOMEM) throw new BuiltinError('line too long');
      text += line.text;
      if (line.ending === 'delimiter' && delimiter.length > 1) {
        // The last byte of a multibyte delimiter may also be part of another character.
        text += delimiter.slice(-1);
        if (text.endsWith(delimiter)) return { text: text.slice(0, -delimiter.length), complete: true };
        continue;
      }
      if (line.ending !== -sys.errno.EINTR) return { text, complete: line.ending === 'delimiter' };
      this.shell.checkInterrupt();
    }
  }

  readBytes(count: number): string {
    for (;;) {
      const bytes = sys.read(this.descriptor, count);
      if (typeof bytes === 'string') return bytes;
      if (bytes === -sys.errno.EAGAIN) sys.waitForInput(this.descriptor, -1);
      else if (bytes !== -sys.errno.EINTR) return '';
      this.shell.checkInterrupt();
    }
  }
}

/** Input that comes a byte at a time from a function, which waits as long as it is told to, or for ever. */
class ByteSource implements Source {
  readonly descriptor = undefined;
  private ahead: string | undefined = undefined;

  constructor(private readonly next: (milliseconds?: number) => string | undefined) {}

  isReady(milliseconds: number): boolean {
    return (this.ahead ??= this.next(milliseconds)) !== undefined;
  }

  readUpTo(delimiter: string): Piece {
    let text = '';
    for (let byte = this.readBytes(); byte !== ''; byte = this.readBytes()) {
      text += byte;
      if (text.endsWith(delimiter)) return { text: text.slice(0, -delimiter.length), complete: true };
    }
    return { text, complete: false };
  }

  readBytes(): string {
    const byte = this.ahead ?? this.next() ?? '';
    this.ahead = undefined;
    return byte;
  }
}

/** The top of the editor's buffer stack, which it takes off. */
export function bufferSource(shell: Shell): Source {
  const { bufferStack } = shell.service(Editing);
  const text = bufferStack.pop();
  if (text !== undefined && shell.journal.active) shell.journal.record(() => bufferStack.push(text));
  let index = 0;
  return new ByteSource(() => text?.[index++]);
}

/** The keyboard: through the line editor while a widget runs, else the terminal, if there is one. */
export function keySource(shell: Shell): Source | undefined {
  const { editor } = shell.service(Editing);
  if (editor?.active) return new ByteSource((milliseconds) => editor.readByte?.(milliseconds));
  const { descriptor } = shell.service(Terminal);
  return descriptor < 0 ? undefined : new DescriptorSource(shell, descriptor);
}

/** What `-u` names: a descriptor, or `p` for the coprocess. */
export function namedSource(shell: Shell, given: string): Source {
  if (given !== 'p' && !/^-?\d*$/.test(given)) throw new BuiltinError(`number expected after -u: ${given}`);
  const descriptor = given === 'p' ? shell.descriptors.coprocess.input : Number(given);
  if (given === 'p' && descriptor < 0) throw new BuiltinError('-p: no coprocess');
  return new DescriptorSource(shell, descriptor);
}

/** Reads `count` characters, or as many as there are. */
export function readCharacters(shell: Shell, source: Source, count: number): Piece {
  const wide = shell.options.multibyte && sys.isMultibyteLocale();
  let text = '';
  let partial = '';
  for (let left = count; left > 0;) {
    const bytes = source.readBytes(Math.min(left, 1 << 16));
    if (bytes === '') return { text, complete: false };
    text += bytes;
    if (!wide) left -= bytes.length;
    for (const byte of wide ? bytes : '') {
      partial += byte;
      if (partial >= '\x80' && sys.isIncompleteCharacter(partial)) continue;
      partial = '';
      left--;
    }
  }
  return { text, complete: count > 0 };
}
