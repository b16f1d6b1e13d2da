// `jobs`, `fg`, `bg`, `disown` and `suspend`.
import { ExitDuties, JobControl, listJob, Signals, waitInForeground } from '../exec/index.ts';
import {
  abbreviateDirectory,
  BuiltinError,
  Directories,
  type Job,
  JobTable,
  type Shell,
  SignalActions,
} from '../state/index.ts';
import * as sys from '../sys/index.ts';
import { builtin, type BuiltinCall, warn } from './define.ts';
import { findJob } from './job-specification.ts';

/** The jobs that the operands name, or else the current one. They must be this shell's own. */
function chosenJobs({ shell, operands }: Pick<BuiltinCall, 'shell' | 'operands'>): Job[] {
  const table = shell.service(JobTable);
  shell.service(Signals).collect();
  table.renewCurrent();
  const jobs =
    operands.length > 0 ? operands.map((word) => findJob(shell, word)) : [table.current].flatMap((job) => job ?? []);
  if (jobs.length === 0) throw new BuiltinError('no current job');
  if (table.inherited) throw new BuiltinError("can't manipulate jobs in subshell");
  return jobs;
}

function requireJobControl(shell: Shell): JobControl {
  if (!shell.options.monitor) throw new BuiltinError('no job control in this shell');
  return shell.service(JobControl);
}

export const jobs = builtin(
  { options: { d: 'flag', l: 'flag', p: 'flag', r: 'flag', s: 'flag', Z: 'flag' } },
  ({ shell, options, operands, out }) => {
    if (options.Z) {
      if (operands.length !== 1) throw new BuiltinError('-Z requires one argument');
      sys.setTitle(operands[0]);
      return 0;
    }
    const table = shell.service(JobTable);
    shell.service(Signals).collect();
    table.renewCurrent();
    shell.service(ExitDuties).warned = 2;
    const ids = options.l ? 'processes' : options.p ? 'group' : shell.service(JobControl).style.ids;
    const wanted = (job: Job): boolean =>
      options.r === options.s || job.state === (options.r ? 'running' : 'suspended');
    for (const job of operands.length > 0
      ? operands.map((word) => findJob(shell, word))
      : table.list().filter(wanted)) {
      out.write(listJob(shell, job, { ids, directory: options.d }));
      job.changed = false;
      if (job.state === 'done') table.remove(job);
    }
    return 0;
  },
);

/** Lets a job run on, and says so. */
function resume({ shell, out }: Pick<BuiltinCall, 'shell' | 'out'>, job: Job, place: Job['place']): void {
  const control = shell.service(JobControl);
  const wasSuspended = job.state === 'suspended';
  const elsewhere = place === 'foreground' && job.directory !== shell.service(Directories).logical;
  shell.service(JobTable).demote(job);
  const style = { ...control.style, resuming: wasSuspended ? place : undefined, directory: elsewhere };
  out.write(shell.options.posixJobs ? `${job.text}\n` : listJob(shell, job, style));
  out.flush();
  control.resume(job, place);
}

export const fg = builtin({}, (call) => {
  const { shell, out } = call;
  requireJobControl(shell);
  let status = 0;
  for (const job of chosenJobs(call)) {
    resume(call, job, 'foreground');
    const statuses = waitInForeground(shell, job);
    status = (shell.options.pipeFail ? statuses.findLast((code) => code !== 0) : statuses.at(-1)) ?? 0;
    const { logical } = shell.service(Directories);
    if (job.directory !== logical) out.write(`(pwd now: ${abbreviateDirectory(shell, logical)})\n`);
  }
  return status;
});

export const bg = builtin({}, (call) => {
  requireJobControl(call.shell);
  for (const job of chosenJobs(call)) {
    if (job.state !== 'suspended') return warn(call, 'job already in background');
    resume(call, job, 'background');
  }
  return 0;
});

export const disown = builtin({ options: { a: 'flag' } }, (call) => {
  const { shell, options } = call;
  const table = shell.service(JobTable);
  for (const job of options.a && !table.inherited ? table.list() : chosenJobs(call)) {
    if (job.state === 'suspended' && shell.options.autoContinue) {
      resume(call, job, 'background');
    } else if (job.state === 'suspended') {
      const target = job.group ? `-${job.group}` : job.processes.map((process) => process.pid).join(' ');
      warn(call, `warning: job is suspended, use \`kill -CONT ${target}' to resume`);
    }
    table.remove(job);
  }
  return 0;
});

export const suspend = builtin({ options: { f: 'flag' }, operands: [0, 0] }, ({ shell, options }) => {
  if (shell.options.login && !options.f) throw new BuiltinError("can't suspend login shell");
  const control = shell.service(JobControl);
  const { monitor } = shell.options;
  control.release();
  shell.service(SignalActions).need(sys.signals.TSTP, undefined);
  sys.kill(monitor ? 0 : sys.getpid(), sys.signals.TSTP);
  if (monitor) control.install();
  return 0;
});
