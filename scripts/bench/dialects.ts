// The rc dialect beside Debian's rc, on the same scripts. What each takes to start and do nothing is subtracted.
import { type Command, heading, race, row, TZSH } from './timing.ts';

const RUNS = 7;
const DIGITS = 'd=(0 1 2 3 4 5 6 7 8 9)';
const SCRIPTS = {
  'A loop, 1,000,000 passes':
    'for(a in $d) for(b in $d) for(c in $d) for(e in $d) for(f in $d) for(g in $d) {x=$f^$g; if(~ $x 9*) y=$x}; echo $y',
  'A function call, 1,000,000 times':
    'fn keep {y=$2}; for(a in $d) for(b in $d) for(c in $d) for(e in $d) for(f in $d) for(g in $d) keep $f $g; echo $y',
  'A pipeline of programs, 300 times': 'for(a in 1 2 3) for(b in $d) for(c in $d) seq $c | cat',
  'A pipeline from a builtin, 300 times': 'for(a in 1 2 3) for(b in $d) for(c in $d) echo $b $c | cat',
};

function contenders(script: string): Command[] {
  return [
    ['rc', '-c', script],
    [TZSH, '--dialect', 'rc', '-c', script],
  ];
}

export function dialects(): void {
  heading('rc code', 'rc, ms', 'tzsh');
  for (const [name, script] of Object.entries(SCRIPTS)) {
    const [rc, tzsh, rcIdle, tzshIdle] = race([...contenders(`${DIGITS}; ${script}`), ...contenders(DIGITS)], RUNS);
    const theirs = rc.milliseconds - rcIdle.milliseconds;
    const ours = tzsh.milliseconds - tzshIdle.milliseconds;
    if (tzsh.result !== rc.result) process.exitCode = 1;
    row(name, theirs.toFixed(0), tzsh.result === rc.result ? `${(theirs / ours).toFixed(1)}×` : 'WRONG');
  }
}
