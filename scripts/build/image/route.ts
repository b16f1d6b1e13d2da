// Makes build/image.route, which native/core/route.cc reads.
import { spawnSync } from 'node:child_process';
import { holdsFileData, type Layout } from './layout.ts';
import { PAGE } from './survey.ts';

const PATIENCE = 60_000;
/** How many pages the processor is sent to find before it is asked for more of any. */
const LEAD = 8;

/**
 * The processor can look for two pages at a time, and meanwhile fetch lines from those that it has found. So the first
 * lines of the pages are spread evenly among the other lines, and each comes well before the rest of its page.
 */
function inFetchingOrder(lines: readonly number[]): number[] {
  const byPage = new Map<number, number[]>();
  for (const line of lines) {
    const page = line - (line % PAGE);
    byPage.set(page, [...(byPage.get(page) ?? []), line]);
  }
  const pages = [...byPage.values()].sort((one, other) => other.length - one.length);
  const others = pages.flatMap((page) => page.slice(1));
  const share = (count: number): number => Math.ceil((Math.max(0, count - LEAD) * others.length) / pages.length);
  const woven = pages.flatMap(([first], index) => [first, ...others.slice(share(index), share(index + 1))]);
  return [...woven, ...others.slice(share(pages.length))];
}

/** The cache lines of the image that a shell needs from Enter to the next prompt. There are none if it cannot be traced. */
export function traceRoute(layout: Layout, environment: NodeJS.ProcessEnv): Uint8Array {
  const { status, stdout } = spawnSync('build/Release/tracer', ['bin/tzsh', '-f'], {
    env: environment,
    timeout: PATIENCE,
    killSignal: 'SIGKILL',
  });
  if (status !== 0) return new Uint8Array();
  const lines = Array.from(new BigUint64Array(new Uint8Array(stdout).buffer), Number);
  const turn = lines.indexOf(0);
  const [first, second] = [lines.slice(0, turn), lines.slice(turn + 1)].map((leg) =>
    inFetchingOrder(leg.filter((line) => holdsFileData(layout, line))),
  );
  return new Uint8Array(BigUint64Array.from([...first, 0, ...second], BigInt).buffer);
}
