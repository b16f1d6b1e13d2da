// Waiting for the terminal, while signals, timers and watched descriptors are attended to.
import { sys } from 'tzsh/module';
import type { LineEditor } from '../editor.ts';

/** What `zle -F` or a module has asked to be done when a descriptor is ready. */
export type Watcher =
  | { readonly kind: 'function' | 'widget'; readonly name: string }
  | { readonly kind: 'module'; readonly handler: () => void };

/** After so many milliseconds with nothing to do, the shell is idle enough to collect its garbage. */
const LULL = 15;

/** The terminal exchanges the two, so that Return reads the same whether or not it was typed ahead. */
function unswapped(byte: string): string {
  return byte === '\n' ? '\r' : byte === '\r' ? '\n' : byte;
}

/** Now, in milliseconds. */
export function clock(): number {
  return sys.monotonicSeconds() * 1000;
}

/** The bytes that the terminal sends. It reads no more than it is asked for, since the rest may be for a command. */
export class Input {
  readonly watchers = new Map<number, Watcher>();
  /** Whether the terminal has gone. */
  ended = false;
  /** Whether more of the line was waiting behind what was last read. */
  isInBurst = false;
  /** What was typed, and had to be read to get at the terminal's answers. */
  private early = '';

  constructor(private readonly editor: LineEditor) {}

  /** `$PENDING` */
  get pending(): number {
    return this.early.length + Math.max(0, sys.pendingInput(this.editor.device.descriptor));
  }

  /** Keeps typing that was read ahead of its time. */
  keep(typed: string): void {
    this.early += typed;
  }

  /** Up to `limit` bytes; undefined if the time is up, the terminal has gone or the editor is interrupted. */
  read(milliseconds: number | undefined, limit: number): string | undefined {
    const { queries, shell, display, device } = this.editor;
    const deadline = milliseconds === undefined ? Infinity : clock() + milliseconds;
    while (this.early === '') {
      if (this.ended || shell.editing.stopped) return undefined;
      display.beforeWaiting();
      if (deadline === Infinity && !this.isInBurst && sys.hasMuchGarbage() && this.staysIdle()) sys.collectGarbage();
      // Whatever makes this plain read fail is still there for `await` to find.
      if (deadline === Infinity && this.awaitsOnlyKeys) this.keep(this.accept(sys.readKeys(device.descriptor, limit)));
      if (this.early !== '') break;
      if (this.await(deadline)) this.keep(queries.isWaiting ? queries.sift() : this.readReady(limit));
      else if (clock() >= deadline) return undefined;
    }
    const bytes = this.early.slice(0, limit);
    this.early = this.early.slice(limit);
    return bytes.length === 1 ? unswapped(bytes) : bytes.replace(/[\r\n]/g, unswapped);
  }

  /** Whether the terminal has something to read within the time. Nothing else is attended to. */
  awaitTerminal(milliseconds: number): boolean {
    const wait = milliseconds === Infinity ? -1 : Math.max(0, Math.ceil(milliseconds));
    return !this.ended && sys.waitForInput(this.editor.device.descriptor, wait) > 0;
  }

  /** A byte straight from the terminal, with nothing else attended to; '' if none comes in time. */
  readRaw(milliseconds: number): string {
    return this.awaitTerminal(milliseconds) ? this.readReady(1) : '';
  }

  private get awaitsOnlyKeys(): boolean {
    const { queries, shell } = this.editor;
    return this.watchers.size === 0 && !queries.isWaiting && shell.timers.millisecondsLeft < 0;
  }

  private readReady(limit: number): string {
    const keys = sys.readKeys(this.editor.device.descriptor, limit);
    const bytes = this.accept(keys);
    if (keys === -sys.errno.EINTR) this.attendSignals();
    else if (bytes === '' && keys !== -sys.errno.EAGAIN) this.ended = true;
    return bytes;
  }

  private accept(keys: sys.Keys | number): string {
    if (typeof keys === 'number') return '';
    this.isInBurst = keys.isInBurst;
    return keys.bytes;
  }

  /** Whether a lull passes with no event. Any that comes is left for `await`. */
  private staysIdle(): boolean {
    const answers = sys.poll(this.requests(), LULL);
    return typeof answers !== 'number' && !answers.some(isEvent);
  }

  private requests(): sys.PollRequest[] {
    return [this.editor.device.descriptor, ...this.watchers.keys()].map((fd) => ({ fd }));
  }

  /** Waits for one event and deals with it. Says whether the terminal can be read. */
  private await(deadline: number): boolean {
    const { shell, device, runner, display } = this.editor;
    const timer = shell.timers.millisecondsLeft;
    const wait = Math.min(
      deadline === Infinity ? Infinity : Math.max(0, deadline - clock()),
      timer < 0 ? Infinity : timer,
    );
    const milliseconds = wait === Infinity ? -1 : Math.ceil(wait);
    const outcome =
      this.watchers.size > 0 ? this.watch(milliseconds) : sys.waitForInput(device.descriptor, milliseconds);
    if (outcome === -sys.errno.EINTR) this.attendSignals();
    else if (outcome < 0) this.ended = true;
    if (outcome !== 0) return outcome > 0;
    if (timer >= 0 && shell.timers.millisecondsLeft === 0) runner.aside(() => shell.timers.runDue());
    display.restore();
    return false;
  }

  /** Like `sys.waitForInput` on the terminal, but it also ends once watchers have been told of their descriptors. */
  private watch(milliseconds: number): number {
    const requests = this.requests();
    const answers = sys.poll(requests, milliseconds);
    if (typeof answers === 'number') return answers;
    if (isEvent(answers[0])) return 1;
    for (let index = 1; index < answers.length; index++) {
      if (isEvent(answers[index])) this.notify(requests[index].fd, answers[index]);
    }
    return 0;
  }

  private attendSignals(): void {
    const { shell, runner, display } = this.editor;
    runner.aside(() => runner.parameters.readOnly(() => shell.editing.handleSignals()));
    if (!shell.editing.stopped) display.restore();
  }

  private notify(descriptor: number, answer: sys.PollResult): void {
    const { shell, runner, widgets } = this.editor;
    const watcher = this.watchers.get(descriptor);
    if (watcher === undefined) return;
    const conditions = [answer.error && 'err', answer.hangUp && 'hup', answer.invalid && 'nval'];
    const args = [String(descriptor), ...conditions.filter((word) => word !== false)];
    // Left in place, a descriptor that has been closed would keep the shell spinning.
    if (answer.invalid) this.watchers.delete(descriptor);
    runner.aside(() => {
      if (watcher.kind === 'module') shell.code.attempt(watcher.handler);
      else if (watcher.kind === 'function') shell.functions.call(watcher.name, args);
      else if (widgets.get(watcher.name)) runner.runHook(watcher.name, args.slice(0, 1));
    });
  }
}

function isEvent({ ready, hangUp, error, invalid }: sys.PollResult): boolean {
  return ready || hangUp || error || invalid;
}
