// An interactive shell on a pseudo-terminal, in a scratch HOME, with its screen as an emulator renders it.
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import xterm from '@xterm/headless';

const PATIENCE = 60_000;

/** Call `close` to end the shell and remove its HOME. */
export class Terminal {
  readonly emulator: xterm.Terminal;
  private readonly home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tzsh-screen-')));
  private readonly child: ChildProcessWithoutNullStreams;
  private changed = (): void => {};

  constructor(shell: string, files: Readonly<Record<string, string>>, cols: number, rows: number) {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(this.home, name)), { recursive: true });
      fs.writeFileSync(path.join(this.home, name), content);
    }
    this.emulator = new xterm.Terminal({ cols, rows, allowProposedApi: true, logLevel: 'off' });
    const env = { PATH: process.env.PATH, HOME: this.home, LANG: 'C.UTF-8', TERM: 'xterm-256color', SHELL: '/bin/sh' };
    this.child = spawn('script', ['-qfec', `stty rows ${rows} cols ${cols} && exec "$PROGRAM" -d`, '/dev/null'], {
      cwd: this.home,
      env: { ...env, PROGRAM: shell },
    });
    this.child.stdout.on('data', (data: Buffer) => this.emulator.write(data, () => this.changed()));
    this.emulator.onData((answer) => this.child.stdin.write(answer));
  }

  /** Types `keys`, and waits until the cursor's row, up to the cursor, matches `expected`. */
  type(keys: string, expected: RegExp): Promise<void> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error(`the screen never showed ${expected}`)), PATIENCE);
      this.changed = () => {
        const { active } = this.emulator.buffer;
        const row = active.getLine(active.baseY + active.cursorY)?.translateToString(false, 0, active.cursorX);
        if (expected.test(row ?? '')) resolve(clearTimeout(timer));
      };
      this.child.stdin.write(keys);
    });
  }

  close(): void {
    this.child.on('close', () => fs.rmSync(this.home, { recursive: true, force: true, maxRetries: 5 }));
    this.child.kill('SIGKILL');
  }
}
