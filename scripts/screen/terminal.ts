// An interactive shell on a pseudo-terminal, and its screen as a terminal emulator renders it.
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Terminal as Emulator } from '@xterm/headless';
import { newEmulator, styledScreen, USUAL_SIZE } from './styled.ts';

const PATIENCE = 60_000;
const POLL = 25;
/** How long a shell must write nothing for its screen to count as finished. */
const QUIET = 500;

export class Terminal {
  readonly emulator: Emulator;
  readonly #child: ChildProcessWithoutNullStreams;
  #lastActivity = performance.now();
  #rendered = (_arrival: number): void => {};

  /** Starts the `zsh` that comes first in the environment's `PATH`, in its `HOME`. */
  constructor(environment: NodeJS.ProcessEnv, { flags = '-d', size = USUAL_SIZE } = {}) {
    const command = `stty rows ${size.rows} cols ${size.cols} && exec zsh ${flags}`;
    this.emulator = newEmulator(size);
    this.#child = spawn('script', ['-qfec', command, '/dev/null'], { cwd: environment.HOME, env: environment });
    this.#child.stdin.on('error', () => {});
    this.#child.stdout.on('data', (data: Buffer) => {
      const arrival = (this.#lastActivity = performance.now());
      this.emulator.write(data, () => this.#rendered(arrival));
    });
    this.emulator.onData((answer) => this.type(answer));
  }

  type(keys: string): void {
    this.#lastActivity = performance.now();
    this.#child.stdin.write(keys);
  }

  /**
   * Types `keys`, and gives the milliseconds until the cursor's row, up to the cursor, matches `expected`: a later row,
   * if they end with Enter. The clock stops when the bytes arrive, so the emulator's time is not counted.
   */
  time(keys: string, expected: RegExp): Promise<number> {
    const { active } = this.emulator.buffer;
    const firstRow = keys.endsWith('\r') ? active.baseY + active.cursorY + 1 : 0;
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error(`the screen never showed ${expected}:\n${this.text}`)), PATIENCE);
      const start = performance.now();
      this.#rendered = (arrival) => {
        const row = active.baseY + active.cursorY;
        const text = active.getLine(row)?.translateToString(false, 0, active.cursorX) ?? '';
        if (arrival < start || row < firstRow || !expected.test(text)) return;
        clearTimeout(timer);
        resolve(arrival - start);
      };
      this.type(keys);
    });
  }

  /** Waits for `condition`, and says whether it came to hold. */
  async until(condition: () => boolean): Promise<boolean> {
    for (const deadline = Date.now() + PATIENCE; Date.now() < deadline; await sleep(POLL)) {
      if (condition()) return true;
    }
    return false;
  }

  get isQuiet(): boolean {
    return performance.now() - this.#lastActivity > QUIET;
  }

  get text(): string {
    const { active } = this.emulator.buffer;
    const rows = Array.from({ length: this.emulator.rows }, (_, row) => active.getLine(active.baseY + row));
    return rows
      .map((row) => row?.translateToString().trimEnd())
      .join('\n')
      .trimEnd();
  }

  /** The text, with a mark at the cursor and wherever the colours or attributes change. */
  get screen(): string {
    return styledScreen(this.emulator);
  }

  /** Closing the terminal hangs the shell up. */
  async close(): Promise<void> {
    this.#child.kill('SIGKILL');
    await sleep(QUIET);
  }
}
