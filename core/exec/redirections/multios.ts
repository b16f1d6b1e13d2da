// The process behind `>one >two` and `<one <two`.
import { FIRST_SHELL_DESCRIPTOR, type Job, type Shell } from '../../state/index.ts';
import * as sys from '../../sys/index.ts';
import { Children } from '../jobs/children.ts';
import { failFork } from '../recovery.ts';
import { enterChildProcess } from '../subshell.ts';

const BLOCK_SIZE = 1 << 16;

function copy(source: number, sinks: readonly number[]): void {
  for (let block = sys.read(source, BLOCK_SIZE); block !== ''; block = sys.read(source, BLOCK_SIZE)) {
    if (block === -sys.errno.EINTR) sys.takePendingSignals();
    else if (typeof block === 'number') return;
    else for (const sink of sinks) if (sys.write(sink, block) === -sys.errno.EPIPE) sys.exit(0);
  }
}

/** Forks a member of `job` that copies each source in turn to all the sinks, and holds nothing else open. */
export function startCopier(shell: Shell, job: Job, sources: readonly number[], sinks: readonly number[]): void {
  const pid = sys.fork();
  if (pid < 0) failFork(shell, pid);
  if (pid > 0) return void shell.service(Children).adopt(job, pid, () => '');
  enterChildProcess(shell, job);
  const keep = (descriptor: number): number => sys.dupAbove(descriptor, FIRST_SHELL_DESCRIPTOR);
  const [from, to] = [sources.map(keep), sinks.map(keep)];
  shell.descriptors.releaseUpTo(Infinity);
  for (const descriptor of shell.descriptors.allocated) sys.close(descriptor);
  for (let descriptor = 0; descriptor < FIRST_SHELL_DESCRIPTOR; descriptor++) sys.close(descriptor);
  for (const source of from) copy(source, to);
  sys.exit(0);
}
