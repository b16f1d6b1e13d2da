import * as sys from '../sys/index.ts';
import { copyForShell } from './descriptors.ts';
import { ShellError } from './errors.ts';
import { Flow } from './flow.ts';
import { LONGEST_CAPTURE } from './limits.ts';
import type { Shell } from './shell.ts';

// Well under a pipe's capacity, so that the shell never blocks on a pipe that only it can empty.
const SAFE_WRITE = 1 << 14;
const READ_SIZE = 1 << 16;
const OTHER_DESCRIPTORS = [0, 2, 3, 4, 5, 6, 7, 8, 9];

/** A number that both ends of a pipe share; negative for any other descriptor. */
function identityOf(descriptor: number): number {
  const status = sys.fstat(descriptor);
  return typeof status !== 'number' && status.type === 'fifo' ? Number(status.inode) : -1;
}

/** The output of a command substitution. It is plain text until something needs a real descriptor 1. */
export class Capture {
  text = '';
  /** The pipe's reading end, and the descriptor 1 that its writing end displaced; -1 for none. */
  reader = -1;
  displaced = -1;
  /** Whether there was too much. The pipe is then closed, which stops those who write to it. */
  overflowed = false;

  constructor(readonly outer: Capture | undefined) {}
}

/** The one way in which the shell itself writes to the user's descriptors. */
export class Output {
  /** Why a builtin's standard output was lost, until the interpreter has taken note; else 0. */
  failure = 0;
  /** The capture that stands in for descriptor 1, as long as it has no pipe. */
  private virtual: Capture | undefined = undefined;
  private piped: Capture[] = [];
  private unread = 0;

  constructor(private readonly shell: Shell) {}

  /** Whether the shell has a command substitution's output to collect. */
  get isCapturing(): boolean {
    return this.virtual !== undefined || this.piped.length > 0;
  }

  /** Whether a descriptor of the script's, other than 1, leads to a capture. */
  get isCapturingAside(): boolean {
    const pipes = this.piped.map(({ reader }) => identityOf(reader));
    if (pipes.length === 0) return false;
    return [...OTHER_DESCRIPTORS, ...this.shell.descriptors.allocated].some((each) => pipes.includes(identityOf(each)));
  }

  /** Writes all of `text`. Returns a negative errno on failure. */
  write(descriptor: number, text: string): number {
    if (this.shell.flow === Flow.Abandon) return text.length;
    if (descriptor === 1 && this.virtual !== undefined) {
      this.virtual.text += text;
      return text.length;
    }
    this.shell.journal.spend(text.length);
    const result =
      this.piped.length === 0 ? this.writeHeedingSignals(descriptor, text) : this.writeDraining(descriptor, text);
    if (result === -sys.errno.EPIPE) this.shell.interpreter.handleSignals();
    return result;
  }

  /** Call before descriptor 1 is looked at, copied, redirected or inherited. */
  makeReal(): void {
    const capture = this.virtual;
    if (capture === undefined) return;
    const displaced = copyForShell(1);
    const pipe = sys.pipe();
    if (typeof pipe === 'number') {
      sys.close(displaced);
      throw new ShellError(`pipe failed: ${sys.errorText(pipe)}`);
    }
    const { descriptors } = this.shell;
    capture.reader = descriptors.hold(pipe[0], 0);
    capture.displaced = descriptors.hold(displaced, 0);
    sys.dup2(pipe[1], 1);
    sys.close(pipe[1]);
    this.virtual = undefined;
    this.piped.push(capture);
  }

  /** Collects what is written to descriptor 1 from now on. */
  startCapture(): Capture {
    return (this.virtual = new Capture(this.virtual));
  }

  /** Gives descriptor 1 back. If the capture has a pipe, `awaitActivity` goes on reading it to its end. */
  stopCapture(capture: Capture): void {
    this.virtual = capture.outer;
    if (capture.reader < 0 && !capture.overflowed) return;
    if (capture.displaced < 0) sys.close(1);
    else sys.dup2(capture.displaced, 1);
    this.shell.descriptors.release(capture.displaced);
  }

  /** Stops reading a capture's pipe. */
  closeCapture(capture: Capture): void {
    this.shell.descriptors.release(capture.reader);
    capture.reader = -1;
    this.piped = this.piped.filter((other) => other !== capture);
  }

  /** Sleeps until a signal is pending or a capture has had more to read. */
  awaitActivity(): void {
    if (this.piped.length === 0) sys.suspendUntilSignal();
    else this.drain(-1);
  }

  /** In a new child, whose parent does the reading. */
  forgetCaptures(): void {
    this.piped = [];
  }

  private drain(milliseconds: number): boolean {
    const captures = this.piped;
    const answers = sys.poll(
      captures.map(({ reader }) => ({ fd: reader })),
      milliseconds,
    );
    let progressed = false;
    captures.forEach((capture, index) => {
      // A pending signal ends the poll before it has looked.
      const ready = typeof answers === 'number' ? sys.pendingInput(capture.reader) > 0 : answers[index].ready;
      if (!ready) return;
      const text = sys.read(capture.reader, READ_SIZE);
      if (typeof text === 'number') return;
      capture.text += text;
      capture.overflowed = capture.text.length > LONGEST_CAPTURE;
      if (text === '' || capture.overflowed) this.closeCapture(capture);
      progressed = true;
    });
    return progressed;
  }

  /** A reader that has stalled must not keep the shell from its traps, nor a trap cost any of the text. */
  private writeHeedingSignals(descriptor: number, text: string): number {
    const { shell } = this;
    const { flow } = shell;
    for (let rest = text; shell.flow === flow; shell.interpreter.handleSignals()) {
      const count = sys.writeUntilSignal(descriptor, rest);
      if (count < 0) return count;
      if (count === rest.length) return text.length;
      rest = rest.slice(count);
    }
    return -sys.errno.EINTR;
  }

  private writeDraining(descriptor: number, text: string): number {
    for (let start = 0; start < text.length; start += SAFE_WRITE) {
      const part = text.slice(start, start + SAFE_WRITE);
      this.unread += part.length;
      if (this.unread > SAFE_WRITE) this.emptyPipes();
      const result = this.writeHeedingSignals(descriptor, part);
      if (result < 0) return result;
    }
    return text.length;
  }

  /** Reads whatever the captures' pipes hold now. */
  emptyPipes(): void {
    while (this.piped.length > 0 && this.drain(0));
    this.unread = 0;
  }
}
