// Compares bin/tzsh with an installed zsh on generated expansions, subscripts, words, file name patterns,
// other patterns, arithmetic and printf formats.
//
//   npm run differential -- [--seed N] [--count N] [--show N] [KIND...]
//
// The same seed gives the same cases. It prints each case on which the shells disagree, and fails if there is one.
import { parseArgs } from 'node:util';
import { arithmeticCase } from './differential/arithmetic.ts';
import { inSampleFolder, runBatch } from './differential/batch.ts';
import { expansionCase } from './differential/expansions.ts';
import { globCase, wordCase } from './differential/files.ts';
import { formatCase } from './differential/formats.ts';
import { patternCase } from './differential/patterns.ts';
import { Random } from './differential/random.ts';
import { subscriptCase } from './differential/subscripts.ts';

const GENERATORS = new Map<string, (random: Random) => string>([
  ['expansions', expansionCase],
  ['subscripts', subscriptCase],
  ['words', wordCase],
  ['globs', globCase],
  ['patterns', patternCase],
  ['arithmetic', arithmeticCase],
  ['formats', formatCase],
]);

const BATCH_SIZE = 2500;

interface Disagreement {
  readonly code: string;
  readonly expected: string;
  readonly actual: string;
}

/** `count` different cases. */
function generate(generator: (random: Random) => string, seed: number, count: number): string[] {
  const random = new Random(seed);
  const cases = new Set<string>();
  while (cases.size < count) cases.add(generator(random));
  return [...cases];
}

/** After some errors in a nested expansion zsh carries on with a wrong value, so there only the message is compared. */
function agree(expected: string, actual: string): boolean {
  const message = /^\(eval\):\d+: .*\n(?=\d)/.exec(expected)?.[0];
  return actual === expected || (message !== undefined && actual === `${message} =1`);
}

function compare(cases: readonly string[]): Disagreement[] {
  const disagreements: Disagreement[] = [];
  for (let start = 0; start < cases.length; start += BATCH_SIZE) {
    const batch = cases.slice(start, start + BATCH_SIZE);
    const [expected, actual] = inSampleFolder((folder) =>
      ['zsh', `${process.cwd()}/bin/tzsh`].map((shell) => runBatch(shell, batch, folder)),
    );
    batch.forEach((code, index) => {
      if (!agree(expected[index], actual[index]))
        disagreements.push({ code, expected: expected[index], actual: actual[index] });
    });
  }
  return disagreements;
}

function main(): number {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      seed: { type: 'string', default: '1' },
      count: { type: 'string', default: '20000' },
      show: { type: 'string', default: '20' },
    },
  });
  const kinds = positionals.length > 0 ? positionals : [...GENERATORS.keys()];
  let failed = false;
  for (const kind of kinds) {
    const generator = GENERATORS.get(kind);
    if (generator === undefined) {
      console.error(`unknown kind ${kind}: choose from ${[...GENERATORS.keys()].join(', ')}`);
      return 2;
    }
    const cases = generate(generator, Number(values.seed), Math.ceil(Number(values.count) / kinds.length));
    const disagreements = compare(cases).sort((left, right) => left.code.length - right.code.length);
    for (const { code, expected, actual } of disagreements.slice(0, Number(values.show))) {
      console.log(`${code}\n   zsh ${JSON.stringify(expected)}\n  tzsh ${JSON.stringify(actual)}`);
    }
    console.log(`${kind}: ${cases.length - disagreements.length} of ${cases.length} agree`);
    failed ||= disagreements.length > 0;
  }
  return Number(failed);
}

process.exitCode = main();
