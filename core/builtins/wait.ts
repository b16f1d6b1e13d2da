import { Children, JobControl, Signals } from '../exec/index.ts';
import { BuiltinError, Flow, type Job, JobTable, type Shell } from '../state/index.ts';
import * as sys from '../sys/index.ts';
import { builtin, type BuiltinCall, warn } from './define.ts';
import { findJob } from './job-specification.ts';

/** Waits until `finished` holds. A trapped signal ends the wait early, and the result is then its status. */
function waitInterruptibly(shell: Shell, finished: () => boolean): number | undefined {
  const signals = shell.service(Signals);
  for (signals.collect(); !finished(); signals.collect()) {
    const trapped = signals.dispatch();
    if (shell.flow !== Flow.Normal && shell.flow !== Flow.Return) return shell.status;
    if (trapped !== undefined && trapped !== sys.signals.CHLD) return 128 + trapped;
    if (!finished()) shell.output.awaitActivity();
  }
  signals.dispatch();
  return undefined;
}

function waitForJob(shell: Shell, job: Job): number {
  if (job.state === 'suspended') shell.service(JobControl).resume(job, 'background');
  const interrupted = waitInterruptibly(shell, () => job.state === 'done');
  return interrupted ?? job.processes[job.processes.length - 1].status;
}

function waitForProcess(shell: Shell, pid: number): number {
  const children = shell.service(Children);
  const child = children.find(pid);
  const interrupted = child && waitInterruptibly(shell, () => child.process.state === 'done');
  if (interrupted !== undefined) return interrupted;
  const status = children.takeStatus(pid) ?? child?.process.status;
  if (status === undefined) throw new BuiltinError(`pid ${pid} is not a child of this shell`, 127);
  return status;
}

function waitFor(call: BuiltinCall, word: string): number {
  const { shell } = call;
  try {
    if (/^\d+$/.test(word)) return waitForProcess(shell, Number(word));
    const job = findJob(shell, word);
    if (shell.service(JobTable).inherited) throw new BuiltinError("can't manipulate jobs in subshell");
    return waitForJob(shell, job);
  } catch (error) {
    if (!(error instanceof BuiltinError)) throw error;
    if (!shell.options.posixBuiltins) warn(call, error.message);
    return error.status;
  }
}

export const wait = builtin({}, (call) => {
  const { shell, operands } = call;
  const table = shell.service(JobTable);
  if (operands.length === 0) {
    const jobs = table.inherited ? [] : table.list();
    return waitInterruptibly(shell, () => jobs.every((job) => job.state !== 'running')) ?? 0;
  }
  let status = 0;
  for (const word of operands) if (shell.flow === Flow.Normal) status = waitFor(call, word);
  return status;
});
