import test from 'ava';
import fc from 'fast-check';
import { start } from '../../../support/shell.js';

const SIZE = 20_000;
const LONG = 'x'.repeat(300);

/** Runs of long values, of empty ones and of short ones, so that some pages are joined and others are not. */
const FILL = `typeset -A h; long=${LONG}
for i in {1..${SIZE}}; case $(( i / 1000 % 4 )) in (0) h[k$i]=$long$i;; (1) h[k$i]=;; (*) h[k$i]=é$i;; esac`;
const firstValue = (number) => [LONG + number, ''][Math.floor(number / 1000) % 4] ?? `é${number}`;

/** Each does the same to `table` as the code that it returns does in the shell, and says what that code prints. */
const STEPS = [
  (table, key) => [`print -r -- \${+h[${key}]} "$h[${key}]"`, `${Number(table.has(key))} ${table.get(key) ?? ''}\n`],
  (table, key) => [`h[${key}]=new; print $#h`, `${table.set(key, 'new').size}\n`],
  (table, key) => [`h[${key}]+=more; print $#h`, `${table.set(key, `${table.get(key) ?? ''}more`).size}\n`],
  (table, key) => [`(h[${key}]=undone; print $h[${key}])`, 'undone\n'],
];

function remove(table, key) {
  table.delete(key);
  return [`unset 'h[${key}]'; print $#h`, `${table.size}\n`];
}

function agrees(t, kinds) {
  const table = new Map(Array.from({ length: SIZE }, (_, at) => [`k${at + 1}`, firstValue(at + 1)]));
  const choice = fc.tuple(fc.constantFrom(...kinds), fc.integer({ min: 0, max: SIZE + 5000 }));
  const choices = fc.sample(choice, { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: 300 });
  const steps = choices.map(([step, number]) => step(table, `k${number}`));
  const input = [FILL, ...steps.map(([code]) => code), 'print -n :; printf "%s=%s\\n" "${(@kv)h}"'].join('\n');
  const { stdout, stderr } = start(t, ['-f'], { input });
  const [printed, listed] = stdout.split(':');
  t.is(stderr, '');
  t.is(printed, steps.map(([, output]) => output).join(''));
  t.deepEqual(listed.trim().split('\n').sort(), [...table].map((entry) => entry.join('=')).sort());
}

test('a large table keeps what it is given', agrees, STEPS);
test('a large table keeps the rest when keys are removed', agrees, [...STEPS, remove]);
