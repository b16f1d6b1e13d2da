// Plays the same keys into zsh and tzsh under real set-ups, and compares the screens: text, colours and cursor.
//
//   npm run -s check-setups -- CHECKOUTS [NAME-PATTERN]
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Terminal } from './screen/terminal.ts';
import { SETUPS, type Setup } from './setups/catalogue.js';
import { makeHome, TZSH, ZSH } from './setups/home.js';
import { SWEEPS, sweep } from './setups/oh-my-zsh.js';

const AT_ONCE = 4;
const NEVER_CAME = '\n(the expected screen never came)';

const withoutClock = (screen: string): string => screen.replaceAll(/\d\d:\d\d:\d\d/g, 'hh:mm:ss');

/** Gives the screen after each step. It waits for the `expected` screens if there are any, and stops at a miss. */
async function play(setup: Setup, environment: NodeJS.ProcessEnv, expected?: readonly string[]): Promise<string[]> {
  fs.writeFileSync(`${environment.HOME}/.zshrc`, `${setup.zshrc}\n`);
  if (setup.prepare) execFileSync(ZSH, ['-fc', setup.prepare], { cwd: environment.HOME, env: environment });
  const terminal = new Terminal(environment, { flags: setup.readsGlobalFiles ? '-l' : '-d' });
  const screens: string[] = [];
  for (const [keys, shows] of setup.steps) {
    const wanted = expected?.[screens.length];
    const before = terminal.screen;
    const hasArrived = (): boolean =>
      wanted === undefined
        ? terminal.screen !== before && shows.test(terminal.text)
        : withoutClock(terminal.screen) === wanted;
    terminal.type(keys);
    const arrived = await terminal.until(() => terminal.isQuiet && hasArrived());
    screens.push(withoutClock(terminal.screen) + (arrived ? '' : NEVER_CAME));
    if (!arrived) break;
  }
  await terminal.close();
  return screens;
}

/** Prints the set-up's row of the table, and the first pair of screens that differ. */
async function compare(setup: Setup, home: string, checkouts: string): Promise<void> {
  const expected = await play(setup, makeHome(home, ZSH, checkouts));
  if (expected.at(-1)?.endsWith(NEVER_CAME)) {
    console.error(`${setup.name} does not get through its steps in zsh:\n${expected.at(-1)}`);
    process.exitCode = 1;
    return;
  }
  const actual = await play(setup, makeHome(home, TZSH, checkouts), expected);
  const miss = expected.findIndex((screen, step) => actual[step] !== screen);
  console.log(`| ${setup.name} | ${miss < 0 ? setup.steps.length : miss} of ${setup.steps.length} |`);
  if (miss < 0) return;
  console.error(`--- zsh\n${expected[miss]}\n--- tzsh\n${actual[miss]}\n`);
  process.exitCode = 1;
}

async function compareSweep(name: string, script: string, home: string, checkouts: string): Promise<void> {
  const expected = await sweep(script, makeHome(home, ZSH, checkouts));
  const actual = await sweep(script, makeHome(home, TZSH, checkouts));
  const misses = [...expected.keys()].filter((index) => actual[index] !== expected[index]);
  console.log(`| ${name} | ${expected.length - misses.length} of ${expected.length} |`);
  for (const miss of misses)
    console.error(`zsh:  ${JSON.stringify(expected[miss])}\ntzsh: ${JSON.stringify(actual[miss])}`);
  if (misses.length > 0 || expected.length === 0) process.exitCode = 1;
}

async function main([checkouts, names = '']: readonly string[]): Promise<void> {
  if (checkouts === undefined) {
    console.error('usage: check-setups CHECKOUTS [NAME-PATTERN]');
    process.exit(2);
  }
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'tzsh-setups-'));
  const waiting = SETUPS.filter(({ name }) => new RegExp(names).test(name));
  const work = async (worker: number): Promise<void> => {
    for (let setup; (setup = waiting.shift());) await compare(setup, `${scratch}/${worker}`, path.resolve(checkouts));
  };
  console.log('| Set-up | Screens that agree |\n| --- | --- |');
  await Promise.all(Array.from({ length: AT_ONCE }, (_, worker) => work(worker)));
  for (const [name, script] of Object.entries(SWEEPS)) {
    if (new RegExp(names).test(name)) await compareSweep(name, script, `${scratch}/sweep`, path.resolve(checkouts));
  }
  fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
}

void main(process.argv.slice(2));
