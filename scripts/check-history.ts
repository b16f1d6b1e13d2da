// Checks history files beside a real zsh: that both shells can add to one file at once, and how fast each loads one.
import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const TZSH = path.resolve('bin/tzsh');
const SHELLS = 8;
const COMMANDS = 500;
const ENTRIES = 100_000;
const ROUNDS = 15;
const WAYS_TO_WRITE = [
  'share_history',
  'inc_append_history',
  'inc_append_history_time extended_history',
  'append_history',
];

function homeWith(zshrc: string): string {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'tzsh-history-'));
  fs.writeFileSync(`${home}/.zshrc`, `PS1= HISTFILE=~/history\n${zshrc}\n`);
  return home;
}

function environment(home: string): NodeJS.ProcessEnv {
  return { HOME: home, PATH: process.env.PATH, LANG: 'C.UTF-8' };
}

function type(shell: string, home: string, lines: readonly string[]): Promise<unknown> {
  const child = spawn(shell, ['-dis'], { env: environment(home), stdio: ['pipe', 'ignore', 'ignore'], detached: true });
  child.stdin.end(lines.map((line) => `${line}\n`).join(''));
  return new Promise((resolve) => child.on('close', resolve));
}

/** Says whether every command is in the file exactly once. */
async function checkSharing(options: string): Promise<boolean> {
  const home = homeWith(`HISTSIZE=10000 SAVEHIST=10000; setopt ${options}`);
  const inputs = Array.from({ length: SHELLS }, (_, shell) =>
    Array.from({ length: COMMANDS }, (_unused, index) => `true ${shell} ${index}`),
  );
  await Promise.all(inputs.map((lines, index) => type(index % 2 === 0 ? TZSH : 'zsh', home, lines)));
  const stored = fs.readFileSync(`${home}/history`, 'latin1').trimEnd().split('\n');
  const distinct = new Set(stored.map((line) => line.replace(/^: \d+:\d+;/, '')));
  const found = inputs.flat().filter((line) => distinct.has(line)).length;
  fs.rmSync(home, { recursive: true });
  console.log(`${options}: ${found} of ${SHELLS * COMMANDS} commands, in ${stored.length} lines`);
  return found === SHELLS * COMMANDS && stored.length === found;
}

/** The least time in which `shell` starts, searches its whole history, and ends without saving. */
function millisecondsToLoad(shell: string, home: string): number {
  let best = Infinity;
  for (let round = 0; round < ROUNDS; round++) {
    const start = performance.now();
    const { stdout } = spawnSync(shell, ['-dis'], {
      env: environment(home),
      input: 'unset HISTFILE; fc -ln oldest oldest\n',
    });
    best = Math.min(best, performance.now() - start);
    if (String(stdout) !== 'oldest\n') throw new Error(`${shell} did not find the oldest entry`);
  }
  return best;
}

function compareLoading(): void {
  const [small, large] = [1, ENTRIES].map((count) => {
    const home = homeWith(`HISTSIZE=${2 * ENTRIES} SAVEHIST=${2 * ENTRIES}`);
    const text = (index: number): string =>
      index === 0 ? 'oldest' : `git commit -m "change ${index}" src/file${index % 97}.ts`;
    fs.writeFileSync(
      `${home}/history`,
      Array.from({ length: count }, (_, index) => `: ${1.7e9 + index}:0;${text(index)}\n`).join(''),
    );
    return home;
  });
  for (const shell of ['zsh', TZSH]) {
    const [base, total] = [small, large].map((home) => millisecondsToLoad(shell, home));
    console.log(
      `${path.basename(shell)}: ${(total - base).toFixed(0)} ms for ${ENTRIES} entries, ${total.toFixed(0)} ms with start-up`,
    );
  }
  for (const home of [small, large]) fs.rmSync(home, { recursive: true });
}

async function main(): Promise<void> {
  for (const options of WAYS_TO_WRITE) if (!(await checkSharing(options))) process.exitCode = 1;
  compareLoading();
}

void main();
