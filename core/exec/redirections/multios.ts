// The process behind `>one >two` and `<one <two`.
import { FIRST_SHELL_DESCRIPTOR, type Job, type Process, type Shell } from '../../state/index.ts';
import * as sys from '../../sys/index.ts';
import { Children } from '../jobs/children.ts';
import { failFork } from '../recovery.ts';
import { enterChildProcess } from '../subshell.ts';

const BLOCK_SIZE = 1 << 16;

/** Gives 0, or the errno of a write that failed. A full disk under one sink costs the others nothing. */
function copy(source: number, sinks: readonly number[]): number {
  const failures = new Map<number, number>();
  for (let block = sys.read(source, BLOCK_SIZE); block !== ''; block = sys.read(source, BLOCK_SIZE)) {
    if (typeof block === 'number') {
      if (block === -sys.errno.EAGAIN) sys.waitForInput(source, -1);
      else if (block !== -sys.errno.EINTR) break;
      sys.takePendingSignals();
      continue;
    }
    for (const sink of sinks) {
      const written = failures.has(sink) ? 0 : sys.write(sink, block);
      if (written === -sys.errno.EPIPE) sys.exit(0);
      if (written < 0) failures.set(sink, -written);
    }
  }
  return failures.values().next().value ?? 0;
}

/**
 * Forks a member of `job` that copies each source in turn to all the sinks, and holds nothing else open. Having no
 * standard error, it ends with the errno of a failed write as its status.
 */
export function startCopier(shell: Shell, job: Job, sources: readonly number[], sinks: readonly number[]): Process {
  const pid = sys.fork();
  if (pid < 0) failFork(shell, pid);
  if (pid > 0) return shell.service(Children).adopt(job, pid, () => '');
  enterChildProcess(shell, job);
  for (const descriptor of [...sources, ...sinks]) shell.descriptors.reserve(descriptor);
  shell.descriptors.releaseUpTo(Infinity);
  for (const descriptor of shell.descriptors.allocated) sys.close(descriptor);
  for (let descriptor = 0; descriptor < FIRST_SHELL_DESCRIPTOR; descriptor++) sys.close(descriptor);
  return sys.exit(Math.max(...sources.map((source) => copy(source, sinks))));
}
