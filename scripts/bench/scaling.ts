// How the time grows when there is ten times the data. Each script is given the size as `$1`, and times itself.
import { heading, row, time, TZSH } from './timing.ts';

interface Trial {
  readonly size: number;
  readonly setUp?: string;
  readonly timed: string;
  /** It would take zsh minutes. */
  readonly isQuadraticInZsh?: true;
}

const TRIALS: Record<string, Trial> = {
  'Appending to a string': { size: 300_000, timed: 'for ((i = 0; i < $1; i++)) s+=$i; : $#s', isQuadraticInZsh: true },
  'Appending to an array': { size: 300_000, timed: 'for ((i = 0; i < $1; i++)) a+=($i)', isQuadraticInZsh: true },
  'Adding keys': { size: 100_000, timed: 'typeset -A h; for ((i = 0; i < $1; i++)) h[k$i]=$i' },
  'Reading lines': { size: 50_000, setUp: 'seq $1 >lines', timed: 'while read -r line; do :; done <lines' },
  'Globbing files': { size: 5_000, setUp: 'seq $1 | xargs touch', timed: 'repeat 5 a=(*)' },
  'Running a long script': { size: 20_000, setUp: 'seq -f "x=%.0f" $1 >script', timed: 'source ./script' },
};

const PAIRS = 7;

function seconds(shell: string, { setUp = '', timed }: Trial, size: number): number {
  const script = `${setUp}\ntypeset -F SECONDS=0\n${timed}\nprint $SECONDS`;
  return parseFloat(time([shell, '-fc', script, 'tzsh', String(size)]).result);
}

/** Each ratio is of two runs in a row, so that a busy moment falls on both. */
function growth(shell: string, trial: Trial): string {
  const ratio = (): number => seconds(shell, trial, trial.size * 10) / seconds(shell, trial, trial.size);
  const ratios = Array.from({ length: PAIRS }, ratio).sort((one, other) => one - other);
  return `${ratios[PAIRS >> 1].toFixed(1)}×`;
}

export function scaling(): void {
  heading('Ten times the data', 'tzsh', 'zsh');
  for (const [name, trial] of Object.entries(TRIALS)) {
    row(name, growth(TZSH, trial), trial.isQuadraticInZsh ? '' : growth('zsh', trial));
  }
}
