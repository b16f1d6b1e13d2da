// Runs a trial in zsh and in tzsh, turn about, each in a HOME of its own, and prints the medians.
import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { Terminal } from '../screen/terminal.ts';
import { inHome, TZSH, ZSH } from '../setups/home.ts';
import { heading, row } from './timing.ts';

/** A typist's pause, in which work left from the last key can end. */
const PAUSE = 60;

export interface Trial {
  readonly files?: Readonly<Record<string, string>>;
  /** Shell code that each shell runs once in its HOME. */
  readonly prepare?: string;
  /** Whether a first round, not counted, fills the caches on disk. */
  readonly warm?: true;
  readonly rounds?: number;
  /** Gives the milliseconds of one round. */
  readonly measure: (environment: NodeJS.ProcessEnv) => Promise<number>;
}

export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** A round in a new shell on a terminal. `work` is called at the first `prompt`, with the time that it took. */
export function onTerminal(prompt: RegExp, work: (terminal: Terminal, startUp: number) => Promise<number>) {
  return async (environment: NodeJS.ProcessEnv): Promise<number> => {
    const terminal = new Terminal(environment);
    try {
      const startUp = await terminal.time('', prompt);
      await terminal.until(() => terminal.isQuiet);
      return await work(terminal, startUp);
    } finally {
      await terminal.close();
    }
  };
}

/** The median of `count` timings, with a pause before each. */
export async function repeatedly(count: number, timing: (number: number) => Promise<number>): Promise<number> {
  const times: number[] = [];
  for (let number = 1; number <= count; number++) {
    await sleep(PAUSE);
    times.push(await timing(number));
  }
  return median(times);
}

async function rounds(trial: Trial, environments: readonly NodeJS.ProcessEnv[]): Promise<number[]> {
  for (const env of environments) {
    if (trial.prepare) execFileSync('zsh', ['-fc', trial.prepare], { cwd: env.HOME, env });
    if (trial.warm) await trial.measure(env);
  }
  const times = environments.map((): number[] => []);
  for (let round = 0; round < (trial.rounds ?? 5); round++) {
    for (const [index, environment] of environments.entries()) times[index].push(await trial.measure(environment));
  }
  return times.map(median);
}

/** Prints a row for each trial whose name matches `pattern`. */
export async function compare(trials: Record<string, Trial>, pattern = '', CHECKOUTS = ''): Promise<void> {
  heading('Trial', 'zsh, ms', 'tzsh, ms', "Of zsh's time");
  for (const [name, trial] of Object.entries(trials)) {
    if (!new RegExp(pattern, 'i').test(name)) continue;
    const files = trial.files ?? {};
    const [zsh, tzsh] = await inHome(ZSH, files, (theirs) =>
      inHome(TZSH, files, (ours) =>
        rounds(
          trial,
          [theirs, ours].map((environment) => ({ ...environment, CHECKOUTS })),
        ),
      ),
    );
    row(
      name,
      zsh.toPrecision(zsh < 1000 ? 3 : 5),
      tzsh.toPrecision(tzsh < 1000 ? 3 : 5),
      `${(tzsh / zsh).toFixed(2)}×`,
    );
  }
}
