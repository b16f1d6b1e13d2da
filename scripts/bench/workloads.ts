// The scripts in bench/workloads, under zsh and tzsh. Those named `.sh` are portable, and run under bash and dash too.
import fs from 'node:fs';
import path from 'node:path';
import { type Command, heading, race, row, TZSH } from './timing.ts';

const FOLDER = path.resolve('bench/workloads');
const RUNS = 5;

function contenders(script: string): Command[] {
  if (!script.endsWith('.sh')) return ['zsh', TZSH].map((shell) => [shell, '-f', script]);
  const emulating = ['zsh', TZSH].map((shell): Command => [shell, '--emulate', 'sh', '-f', script]);
  return [...emulating, ['bash', script], ['dash', script]];
}

export function workloads(): void {
  heading('Workload', 'zsh, ms', 'tzsh', 'bash', 'dash');
  for (const name of fs.readdirSync(FOLDER)) {
    const [zsh, ...others] = race(contenders(path.join(FOLDER, name)), RUNS);
    if (others[0].result !== zsh.result) process.exitCode = 1;
    const [tzsh, bash = '', dash = ''] = others.map(({ milliseconds, result }) =>
      result === zsh.result ? `${(zsh.milliseconds / milliseconds).toFixed(1)}×` : 'WRONG',
    );
    row(name, zsh.milliseconds.toFixed(0), tzsh, bash, dash);
  }
}
