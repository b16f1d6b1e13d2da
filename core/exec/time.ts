// The reserved word `time`.
import type { Job, Runnable } from '../state/index.ts';
import * as sys from '../sys/index.ts';
import type { TimeCommand } from '../syntax/index.ts';
import { compilePipeline } from './command.ts';
import type { Context } from './runtime.ts';
import { reportTimes, reportUsage, usageSince } from './timing.ts';

/** Compiles `time`. It reports each process of the pipeline's own job, or else the shell and its children. */
export function compileTime(context: Context, { pipeline }: TimeCommand): Runnable {
  const { shell, runtime } = context;
  if (!pipeline) {
    return () => {
      reportUsage(shell, 'shell', performance.now(), sys.resourceUsage('self'));
      reportUsage(shell, 'children', performance.now(), sys.resourceUsage('children'));
      return 0;
    };
  }
  const run = compilePipeline(context, pipeline);
  const { commands } = pipeline;
  const mayBeJob = commands.length > 1 || commands.every(({ kind }) => kind === 'simple' || kind === 'subshell');
  return () => {
    const { frame } = shell;
    const outer = runtime.onJobDone;
    const [started, own, children] = [performance.now(), sys.resourceUsage('self'), sys.resourceUsage('children')];
    let timed: Job | undefined;
    runtime.onJobDone = (job) => {
      if (mayBeJob && shell.frame === frame) timed = job;
    };
    try {
      return run();
    } finally {
      runtime.onJobDone = outer;
      if (timed?.state === 'suspended') {
        timed.owesTimes = true;
      } else if (timed) {
        reportTimes(shell, timed);
      } else {
        const elapsed = performance.now() - started;
        reportUsage(shell, 'shell', elapsed, usageSince(own, sys.resourceUsage('self')));
        reportUsage(shell, 'children', elapsed, usageSince(children, sys.resourceUsage('children')));
      }
    }
  };
}
