// An interactive shell on a pseudo-terminal, and its screen as a terminal emulator renders it.
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { type IBufferCell, Terminal } from '@xterm/headless';

const COLUMNS = 100;
const ROWS = 40;
const EMULATOR = { cols: COLUMNS, rows: ROWS, allowProposedApi: true, logLevel: 'off' } as const;
const PATIENCE = 60_000;
const POLL = 25;
/** How long a shell must write nothing for its screen to count as finished. */
const QUIET = 500;

function styleOf(cell: IBufferCell): string {
  const attributes = { b: cell.isBold(), i: cell.isItalic(), u: cell.isUnderline(), r: cell.isInverse() };
  const letters = Object.entries(attributes).flatMap(([letter, on]) => (on ? [letter] : []));
  return `‹${cell.getFgColor()},${cell.getBgColor()}${letters.join('')}›`;
}

function styledRow(emulator: Terminal, row: number): string {
  const { active } = emulator.buffer;
  const line = active.getLine(active.baseY + row);
  let text = '';
  let current = styleOf(active.getNullCell());
  for (let column = 0; column < COLUMNS; column++) {
    const cell = line?.getCell(column);
    if (!cell) break;
    if (row === active.cursorY && column === active.cursorX) text += '█';
    const character = cell.getChars() || ' ';
    const isBlank = character === ' ' && cell.isBgDefault() && !cell.isInverse() && !cell.isUnderline();
    if (!isBlank && styleOf(cell) !== current) text += current = styleOf(cell);
    text += character;
  }
  return text.trimEnd();
}

function styledScreen(emulator: Terminal): string {
  return Array.from({ length: ROWS }, (_, row) => styledRow(emulator, row))
    .join('\n')
    .trimEnd();
}

/** The screen that `output` makes on a blank terminal. */
export async function render(output: string): Promise<string> {
  const emulator = new Terminal({ ...EMULATOR, convertEol: true });
  await new Promise<void>((resolve) => emulator.write(output, resolve));
  return styledScreen(emulator);
}

export class Session {
  readonly #emulator = new Terminal(EMULATOR);
  readonly #child: ChildProcessWithoutNullStreams;
  #lastActivity = Date.now();

  /** Starts the `zsh` that comes first in the environment's `PATH`, in its `HOME`. */
  constructor(environment: NodeJS.ProcessEnv, flags: string) {
    const command = `stty rows ${ROWS} cols ${COLUMNS} && exec zsh ${flags}`;
    this.#child = spawn('script', ['-qfec', command, '/dev/null'], { cwd: environment.HOME, env: environment });
    this.#child.stdin.on('error', () => {});
    this.#child.stdout.on('data', (data: Buffer) => {
      this.#lastActivity = Date.now();
      this.#emulator.write(data);
    });
    this.#emulator.onData((answer) => this.type(answer));
  }

  type(keys: string): void {
    this.#lastActivity = Date.now();
    this.#child.stdin.write(keys);
  }

  /** Waits for `condition`, and says whether it came to hold. */
  async until(condition: () => boolean): Promise<boolean> {
    for (const deadline = Date.now() + PATIENCE; Date.now() < deadline; await sleep(POLL)) {
      if (condition()) return true;
    }
    return false;
  }

  get isQuiet(): boolean {
    return Date.now() - this.#lastActivity > QUIET;
  }

  get text(): string {
    const { active } = this.#emulator.buffer;
    const rows = Array.from({ length: ROWS }, (_, row) => active.getLine(active.baseY + row)?.translateToString());
    return rows
      .map((row) => row?.trimEnd())
      .join('\n')
      .trimEnd();
  }

  /** The text, with a mark at the cursor and wherever the colours or attributes change. */
  get screen(): string {
    return styledScreen(this.#emulator);
  }

  /** Closing the terminal hangs the shell up. */
  async close(): Promise<void> {
    this.#child.kill('SIGKILL');
    await sleep(QUIET);
  }
}
