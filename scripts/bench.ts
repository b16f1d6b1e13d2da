// `npm run bench [NAME...]`: prints the tables of docs/performance.md. It needs zsh, bash and dash.
import { memory, startUp } from './bench/footprint.ts';
import { scaling } from './bench/scaling.ts';
import { workloads } from './bench/workloads.ts';

const BENCHMARKS = new Map(Object.entries({ workloads, 'start-up': startUp, scaling, memory }));

const wanted = process.argv.slice(2);
for (const name of wanted.length > 0 ? wanted : BENCHMARKS.keys()) {
  const benchmark = BENCHMARKS.get(name);
  if (benchmark === undefined) {
    console.error(`bench: no such benchmark: ${name}; there are ${[...BENCHMARKS.keys()].join(', ')}`);
    process.exit(2);
  }
  benchmark();
}
