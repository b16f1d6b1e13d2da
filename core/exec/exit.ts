// How a shell or a subshell ends.
import { Flow, JobTable, pseudoSignals, type Shell, Terminal, Traps } from '../state/index.ts';
import * as sys from '../sys/index.ts';
import { JobControl } from './jobs/control.ts';
import { Runtime } from './runtime.ts';
import { runTrapAction } from './traps.ts';

/** What the top shell does as it ends, before its EXIT trap: saving history and reading the logout files. */
export class ExitDuties {
  readonly duties: ((cause: ExitCause) => void)[] = [];
  /** How many more prompts a refusal to exit is remembered for. A second try within them goes through. */
  warned = 0;
}

/** `end` is the end of a subshell's code, which runs no `zshexit` hook. */
export type ExitCause = 'exit' | 'end' | 'signal' | 'exec';

/** The `exit` builtin. Inside functions it first unwinds them, so that their EXIT traps and `always` blocks run. */
export function requestExit(shell: Shell, status: number): number {
  const runtime = shell.service(Runtime);
  const atBase = shell.functionDepth === runtime.baseFunctionDepth;
  // It does not wait for the commands that feed it.
  if (atBase && runtime.pipeline?.state === 'running') shell.journal.leaveProcess();
  if ((atBase || runtime.exiting) && !shell.journal.active) exitShell(shell, status, 'exit');
  runtime.exitStatus = status;
  shell.flow = Flow.Exit;
  return status;
}

/** Warns of jobs, once, if the options say that they are a reason to stay. Says whether the shell should. */
export function jobsPreventExit(shell: Shell): boolean {
  const { options } = shell;
  const duties = shell.service(ExitDuties);
  if (!options.monitor || !options.checkJobs || duties.warned > 0) return false;
  const jobs = shell.service(JobTable).list();
  const job = jobs.find(({ state }) => state === 'suspended' || (state === 'running' && options.checkRunningJobs));
  if (!job) return false;
  shell.diagnostics.warn(`you have ${job.state} jobs.`);
  duties.warned = 2;
  return true;
}

function hangUpJobs(shell: Shell): void {
  if (!shell.options.monitor || !shell.options.hup) return;
  const control = shell.service(JobControl);
  const running = shell.service(JobTable).list();
  const count = running.filter((job) => job.state === 'running' && control.signal(job, sys.signals.HUP) === 0).length;
  if (count > 0) shell.diagnostics.warn(`warning: ${count} jobs SIGHUPed`);
}

function runExitTrap(shell: Shell, status: number): void {
  const traps = shell.service(Traps);
  const trap = traps.get(pseudoSignals.EXIT);
  const action = trap?.code ?? traps.functionOf(trap);
  if (!action || trap?.subshellDepth !== shell.subshellDepth) return;
  traps.remove(pseudoSignals.EXIT);
  shell.status = status;
  runTrapAction(shell, pseudoSignals.EXIT, action);
}

/** Ends this process, after its traps and hooks. An `exit` inside those ends it at once, with the new status. */
export function exitShell(shell: Shell, status: number, cause: ExitCause): never {
  shell.journal.leaveProcess();
  const runtime = shell.service(Runtime);
  const top = shell.subshellDepth === 0;
  if (!runtime.exiting) {
    Object.assign(runtime, { exiting: true, trapDepth: 0, testDepth: 0, finalCommand: undefined });
    shell.flow = Flow.Normal;
    if (top) hangUpJobs(shell);
    if (top) for (const duty of shell.service(ExitDuties).duties) duty(cause);
    runExitTrap(shell, status);
    shell.flow = Flow.Normal;
    shell.status = status;
    if (cause !== 'end') shell.interpreter.callHook('zshexit');
  }
  for (const cleanUp of runtime.cleanUps.splice(0).reverse()) cleanUp();
  if (top && (shell.options.interactive || shell.service(Terminal).heldModes)) shell.service(Terminal).leave();
  shell.service(JobControl).release();
  return sys.exit(status & 0xff);
}
