// Prints the tables of docs/performance.md. It needs zsh, bash, dash and rc, and autoconf for the set-ups.
//
//   npm run bench [NAME...]
//   npm run bench interactive [ROW-PATTERN]
//   npm run bench setups CHECKOUTS [ROW-PATTERN]
import { dialects } from './bench/dialects.ts';
import { memory, startUp } from './bench/footprint.ts';
import { interactive } from './bench/interactive.ts';
import { scaling } from './bench/scaling.ts';
import { setups } from './bench/setups.ts';
import { workloads } from './bench/workloads.ts';

const BENCHMARKS = new Map(Object.entries({ workloads, 'start-up': startUp, scaling, memory, dialects, interactive }));

function refuse(message: string): never {
  console.error(`bench: ${message}`);
  process.exit(2);
}

async function main(words: readonly string[]): Promise<void> {
  if (words[0] === 'interactive') return interactive(words[1]);
  if (words[0] === 'setups') return setups(words[1] ?? refuse('setups needs a folder of checkouts'), words[2]);
  const known = [...BENCHMARKS.keys()];
  for (const name of words.length > 0 ? words : known) {
    await (BENCHMARKS.get(name) ?? refuse(`no such benchmark: ${name}; there are ${known.join(', ')}, setups`))();
  }
}

void main(process.argv.slice(2));
