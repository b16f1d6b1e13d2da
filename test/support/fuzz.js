// Seeded texts for the fuzz tests. FUZZ_SEED picks another search, and FUZZ_SECONDS makes each test go on for that long.
import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';

/** Lines that only a fault in the shell can bring from a short text. */
export const FAULT = /.*(internal error|too deeply|value is too large|out of memory).*/g;

const LONG_BATCH = 3;

/** Gives lists of texts made of `pieces`, each with the FUZZ_SEED that makes it again: one list of `size` by default. */
export async function* batches(t, pieces, size) {
  const seconds = Number(process.env.FUZZ_SECONDS ?? 0);
  const numRuns = seconds > 0 ? size * LONG_BATCH : size;
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 16, size: 'max' }).map((parts) => parts.join(''));
  const end = Date.now() + seconds * 1000;
  let seed = Number(process.env.FUZZ_SEED ?? 1);
  let count = 0;
  do {
    if (seconds > 0) t.timeout(180_000);
    yield { texts: fc.sample(text, { seed, numRuns }), seed: seed++ };
    count += numRuns;
    // Lets the runner hear that the test is alive.
    await setImmediate();
  } while (Date.now() < end);
  if (seconds > 0) t.log(`${count} texts`);
}
