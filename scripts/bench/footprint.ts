// What the shell costs before it does anything, beside zsh and a Node that runs nothing.
import { type Command, heading, race, row, time, TZSH } from './timing.ts';

const RUNS = 41;
const RESIDENT = /VmRSS:\s*(\d+)/;

export function startUp(): void {
  const [zsh, node, tzsh] = race(
    [
      ['zsh', '-fc', ':'],
      [process.execPath, '-e', '0'],
      [TZSH, '-fc', ':'],
    ],
    RUNS,
  );
  const times = ({ milliseconds }: typeof zsh): string => `${(tzsh.milliseconds / milliseconds).toFixed(2)}×`;
  heading('`tzsh -fc :`, ms', 'Of zsh', 'Of bare Node');
  row(tzsh.milliseconds.toFixed(1), times(zsh), times(node));
}

function megabytes(command: Command): string {
  return (Number(RESIDENT.exec(time(command).result)?.[1]) / 1024).toFixed(0);
}

function afterCommands(count: number): string {
  const work = 'f() { local a=($1 $1); x=${a[1]}y; eval ": $1"; [[ $x == *y ]] }';
  return megabytes([TZSH, '-fc', `${work}; for ((i = 0; i < ${count / 5}; i++)) f $i; print -r "$(</proc/$$/status)"`]);
}

export function memory(): void {
  heading('Resident memory', 'MB');
  row('Bare Node', megabytes([process.execPath, '-p', 'fs.readFileSync("/proc/self/status", "utf8")']));
  row('tzsh, idle', afterCommands(0));
  for (const millions of [0.5, 1, 2, 4]) row(`tzsh, after ${millions} million commands`, afterCommands(millions * 1e6));
}
