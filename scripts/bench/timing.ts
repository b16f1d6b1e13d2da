// Times whole processes turn about, so that a busy moment falls on all of them alike.
import { spawnSync } from 'node:child_process';
import { inScratchFolder } from '../scratch.ts';

export { TZSH } from '../setups/home.ts';

export type Command = readonly [program: string, ...args: string[]];

export interface Outcome {
  readonly milliseconds: number;
  /** All that it printed, and its status. */
  readonly result: string;
}

/** Runs the command once, in a scratch folder that is also its HOME. */
export function time([program, ...args]: Command): Outcome {
  return inScratchFolder((cwd) => {
    const env = { PATH: process.env.PATH, HOME: cwd, LANG: 'C.UTF-8' };
    const start = performance.now();
    const { stdout, stderr, status, error } = spawnSync(program, args, { cwd, env, encoding: 'latin1' });
    if (error) throw new Error(`${program} did not run: ${error.message}`);
    return { milliseconds: performance.now() - start, result: `${stdout}${stderr}status ${status}` };
  });
}

/** The median run of each command. */
export function race(commands: readonly Command[], runs: number): Outcome[] {
  const rounds = Array.from({ length: runs }, () => commands.map(time));
  return commands.map(
    (_, index) => rounds.map((round) => round[index]).sort((a, b) => a.milliseconds - b.milliseconds)[runs >> 1],
  );
}

/** Prints a row of a Markdown table. */
export function row(...cells: string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

/** Starts a Markdown table. */
export function heading(...cells: string[]): void {
  console.log();
  row(...cells);
  row(...cells.map(() => '---'));
}
