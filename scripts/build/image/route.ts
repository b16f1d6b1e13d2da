// Makes build/image.route, which native/core/route.cc reads.
import { spawnSync } from 'node:child_process';
import { holdsFileData, type Layout } from './layout.ts';

const PATIENCE = 60_000;

/** The cache lines of the image that a shell needs from Enter to the next prompt. There are none if it cannot be traced. */
export function traceRoute(layout: Layout, environment: NodeJS.ProcessEnv): Uint8Array {
  const { status, stdout } = spawnSync('build/Release/tracer', ['bin/tzsh', '-f'], {
    env: environment,
    timeout: PATIENCE,
    killSignal: 'SIGKILL',
  });
  if (status !== 0) return new Uint8Array();
  const lines = new BigUint64Array(new Uint8Array(stdout).buffer);
  return new Uint8Array(lines.filter((line) => holdsFileData(layout, Number(line))).buffer);
}
