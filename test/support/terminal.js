// Runs the real executable on a pseudo-terminal, and gives the screen as a terminal emulator renders it.
//
//   const terminal = await openTerminal(t, { rc: 'bindkey -v' });
//   terminal.type('echo hi\r');
//   await terminal.shows('> echo hi', 'hi', '> █');
import { execFileSync, spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import xterm from '@xterm/headless';
import { executable, scratch } from './shell.js';

// Set this to the path of zsh to check that a test expects what zsh does.
const SHELL = process.env.TZSH_TEST_SHELL ?? executable;
const PATIENCE = 30_000;
const CURSOR = '█';
const START = 'stty rows "$ROWS" cols "$COLS" && tty >"$TTY_FILE" && unset ROWS COLS TTY_FILE && exec';

class Terminal {
  /** Every byte that the shell has written, one character for each. */
  output = '';
  #status;
  #wake = () => {};

  constructor(t, child, emulator, home, ttyFile) {
    Object.assign(this, { t, child, emulator, home, ttyFile });
    child.stdin.on('error', () => {});
    child.stdout.on('data', (data) => {
      this.output += data.toString('latin1');
      emulator.write(data, () => this.#wake());
    });
    child.on('close', (status, signal) =>
      emulator.write('', () => {
        this.#status = signal ?? status;
        this.#wake();
      }),
    );
  }

  /** The path of the terminal device. */
  get device() {
    return fs.readFileSync(this.ttyFile, 'utf8').trim();
  }

  /** The rows of the screen, without blanks at their ends or empty rows at the bottom. */
  get lines() {
    return this.#rows(false);
  }

  /** The same, with a block inserted before the character that the cursor is on. */
  get linesWithCursor() {
    return this.#rows(true);
  }

  /** The screen as one string. */
  get text() {
    return this.lines.join('\n');
  }

  /** The text of a row's cells for which `test`, given an xterm.js cell, holds; the others are blank. */
  cellsWhere(row, test) {
    const { active } = this.emulator.buffer;
    const line = active.getLine(active.baseY + row);
    const cells = Array.from({ length: this.emulator.cols }, (_, column) => line.getCell(column));
    return cells
      .map((cell) => (test(cell) && cell.getChars()) || ' ')
      .join('')
      .trimEnd();
  }

  type(keys) {
    this.child.stdin.write(keys);
  }

  resize(columns, rows) {
    this.emulator.resize(columns, rows);
    execFileSync('stty', ['-F', this.device, 'rows', String(rows), 'cols', String(columns)]);
  }

  /** Waits until `condition()` holds, or the screen matches a regular expression. Throws if it never does. */
  async until(condition) {
    const holds = condition instanceof RegExp ? () => condition.test(this.text) : condition;
    if (!(await this.#wait(holds))) throw new Error(`waited in vain for ${condition}; the screen is:\n${this.text}`);
  }

  /** Waits for the screen to be these rows, and asserts that it is. A block in them says where the cursor is. */
  async shows(...rows) {
    const current = () => this.#rows(rows.some((row) => row.includes(CURSOR)));
    await this.#wait(() => current().join('\n') === rows.join('\n'));
    this.t.deepEqual(current(), rows);
  }

  /** Waits for the shell to end, and gives its status. */
  async exited() {
    await this.until(() => this.#status !== undefined);
    return this.#status;
  }

  async #wait(holds) {
    for (const deadline = Date.now() + PATIENCE; !holds();) {
      if (Date.now() > deadline || this.#status !== undefined) return false;
      // The timer is for conditions that are not about the screen.
      await new Promise((resolve) => {
        const timer = setTimeout(resolve, 50);
        this.#wake = () => resolve(clearTimeout(timer));
      });
    }
    return true;
  }

  #rows(withCursor) {
    const { active } = this.emulator.buffer;
    const rows = Array.from({ length: this.emulator.rows }, (_, row) => {
      const line = active.getLine(active.baseY + row);
      if (!withCursor || row !== active.cursorY) return line.translateToString().trimEnd();
      return (
        line.translateToString(false, 0, active.cursorX) +
        CURSOR +
        line.translateToString(false, active.cursorX)
      ).trimEnd();
    });
    while (rows.at(-1) === '') rows.pop();
    return rows;
  }
}

/**
 * Starts an interactive shell named `zsh` in a scratch HOME, whose `.zshrc` sets the prompt to `> ` and then runs `rc`.
 * It resolves once `ready` is on the screen. The terminal answers the shell's queries unless it is `mute`.
 */
export async function openTerminal(
  t,
  { rc = '', files, env, args = ['-d'], columns = 40, rows = 12, ready = /\S/, mute = false, shell = SHELL } = {},
) {
  const home = scratch(t, { '.zshrc': `PS1='> '\n${rc}\n`, ...files });
  const tools = scratch(t);
  const ttyFile = path.join(tools, 'tty');
  fs.symlinkSync(shell, path.join(tools, 'zsh'));
  const words = [path.join(tools, 'zsh'), ...args].map((word) => `'${word.replaceAll("'", "'\\''")}'`);
  const own = { SHELL: '/bin/sh', ROWS: rows, COLS: columns, TTY_FILE: ttyFile };
  const child = spawn('script', ['-qfec', `${START} ${words.join(' ')}`, '/dev/null'], {
    cwd: home,
    env: { PATH: process.env.PATH, HOME: home, LANG: 'C.UTF-8', TERM: 'xterm-256color', ...env, ...own },
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const emulator = new xterm.Terminal({ cols: columns, rows, allowProposedApi: true, logLevel: 'off' });
  const terminal = new Terminal(t, child, emulator, home, ttyFile);
  if (!mute) emulator.onData((answer) => terminal.type(answer));
  // Closing the terminal hangs the shell up.
  t.teardown(() => void child.kill('SIGKILL'));
  if (ready) await terminal.until(ready);
  return terminal;
}
