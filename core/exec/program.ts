// Running an external program: finding it, starting it by vfork or in place of the shell, and explaining a failure.
import {
  Flow,
  type Job,
  JobTable,
  Process,
  type Shell,
  ShellError,
  type ShellFunction,
  SignalActions,
  stopSignals,
  Terminal,
  Traps,
} from '../state/index.ts';
import * as sys from '../sys/index.ts';
import { type Command, printJobText } from '../syntax/index.ts';
import { ExitDuties } from './exit.ts';
import { Children } from './jobs/children.ts';
import { JobControl } from './jobs/control.ts';
import { applyStty } from './jobs/stty.ts';
import { waitInForeground } from './jobs/waiting.ts';
import type { Call } from './modifiers.ts';
import { findExternal, searchFailure } from './path.ts';
import { failCommand, failFork } from './recovery.ts';
import type { RedirectionScope } from './redirections/index.ts';
import type { Context } from './runtime.ts';
import { Signals } from './signals.ts';
import { nicenessOf, Subshells } from './subshell.ts';

const { EACCES, ENOENT, ENOEXEC, ENOTDIR } = sys.errno;
const HEADER_SIZE = 256;

/** Where `command -p` looks. */
export const defaultPath: readonly string[] = ['/bin', '/usr/bin'];

function findOnDefaultPath(name: string): string | undefined {
  if (name.includes('/')) return name;
  return defaultPath.map((folder) => `${folder}/${name}`).find((path) => sys.access(path, 'execute') === 0);
}

function describeProgram(shell: Shell, call: Call, path: string): sys.Program {
  const inherited = call.clearsEnvironment ? [] : shell.parameters.environment();
  const exportedName = shell.parameters.exportedValue('ARGV0');
  const name = call.argumentZero ?? exportedName ?? (call.login ? `-${call.name}` : call.name);
  return {
    path,
    argv: [name, ...call.args],
    environment: exportedName === undefined ? inherited : inherited.filter((entry) => !entry.startsWith('ARGV0=')),
    lastVariable: call.clearsEnvironment ? '' : `_=${path}`,
  };
}

function readHeader(path: string): string | undefined {
  const descriptor = sys.open(path, { closeOnExec: true });
  if (descriptor < 0) return undefined;
  const header = sys.read(descriptor, HEADER_SIZE);
  sys.close(descriptor);
  return typeof header === 'string' ? header.split('\n', 1)[0] : undefined;
}

/** What to run instead of a script that the kernel has refused with `error`. */
function throughInterpreter(shell: Shell, program: sys.Program, error: number): sys.Program | undefined {
  const header = error === ENOEXEC || error === ENOENT ? readHeader(program.path) : undefined;
  if (header === undefined || header.includes('\0')) return undefined;
  const script = [program.path, ...program.argv.slice(1)];
  const [, interpreter, argument] = /^#![ \t]*([^ \t]+)[ \t]*(.*?)[ \t]*$/s.exec(header) ?? [];
  if (interpreter === undefined) {
    const guard = /^[-+]/.test(program.path) ? ['-'] : [];
    return error === ENOEXEC ? { ...program, path: '/bin/sh', argv: ['sh', ...guard, ...script] } : undefined;
  }
  const path = interpreter.includes('/') ? undefined : findExternal(shell, interpreter);
  if (path !== undefined) return { ...program, path, argv: [interpreter, ...(argument ? [argument] : []), ...script] };
  throw new ShellError(`${program.path}: bad interpreter: ${interpreter}: ${sys.errorText(error)}`, 127);
}

function failure(name: string, error: number): ShellError {
  return new ShellError(`${sys.errorText(error)}: ${name}`, error === EACCES || error === ENOEXEC ? 126 : 127);
}

/** Starts `program` with `start`, and returns its process id. */
function launch(shell: Shell, call: Call, program: sys.Program, start: (program: sys.Program) => number): number {
  const pid = start(program);
  if (pid >= 0) return pid;
  const instead = throughInterpreter(shell, program, -pid);
  const retried = instead ? start(instead) : pid;
  if (retried >= 0) return retried;
  if (retried === -sys.errno.EAGAIN) failFork(shell, retried);
  throw failure(call.name, -retried);
}

/** A program that takes the shell's place does not count as running inside it. */
function lowerLevel({ parameters }: Shell): void {
  const level = parameters.getInteger('SHLVL') ?? 0;
  if (level > 0) parameters.setNumber('SHLVL', level - 1);
}

function replaceShell(shell: Shell, call: Call, path: string): number {
  const actions = shell.service(SignalActions);
  if (shell.subshellDepth === 0) {
    for (const duty of shell.service(ExitDuties).duties) duty('exec');
    if (shell.service(Terminal).heldModes) shell.service(Terminal).leave();
    shell.service(JobControl).release();
    lowerLevel(shell);
  }
  const defaultSignals = shell.options.monitor
    ? stopSignals.filter((signal) => !actions.ignoredByPrograms(signal))
    : [];
  return launch(shell, call, { ...describeProgram(shell, call, path), defaultSignals }, sys.exec);
}

/** Whether there are files to remove, processes to wait for or traps to run when a program has ended. */
function hasAftermath({ shell, runtime }: Context, scope: RedirectionScope | undefined): boolean {
  if (scope?.hasHelpers || scope?.leader) return true;
  const traps = shell.service(Traps).list();
  return (
    runtime.cleanUps.some((cleanUp) => runtime.temporaryFiles.has(cleanUp)) || traps.some(([, trap]) => !trap.ignores)
  );
}

/** Whether the program of `node` can stand for a subshell that has no process yet, and that the shell does not wait for. */
function endsSubshell(context: Context, node: Command, scope: RedirectionScope | undefined): boolean {
  const { shell, runtime } = context;
  const plan = shell.service(Subshells).current?.plan;
  if (plan?.timing !== 'ahead') return plan?.timing === 'program';
  const isWrapped = plan.wrappedCommand === node && shell.functionDepth === runtime.baseFunctionDepth + 1;
  return (isWrapped || runtime.finalCommand === node) && !hasAftermath(context, scope);
}

/** Whether the shell would have nothing to do after `node` but to exit with its status. */
function isLastDeed(context: Context, node: Command, scope: RedirectionScope | undefined): boolean {
  const { shell, runtime } = context;
  if (runtime.finalCommand !== node || shell.journal.active || runtime.pipeline || runtime.onJobDone) return false;
  if (hasAftermath(context, scope)) return false;
  return shell.subshellDepth > 0 || (shell.service(JobTable).size === 0 && !shell.functions.get('zshexit'));
}

function spawnInto(shell: Shell, job: Job, call: Call, path: string, describe: () => string): void {
  const placement = shell.service(JobControl).placement(job);
  const program = { nice: nicenessOf(shell, job), ...describeProgram(shell, call, path), ...placement };
  const pid = launch(shell, call, program, sys.spawn);
  shell.service(Children).adopt(job, pid, describe);
  shell.service(Signals).passOnInterrupt(job, pid);
}

function runHandler(shell: Shell, handler: ShellFunction, call: Call, describe: () => string): number {
  const job = shell.service(JobControl).create('foreground');
  const body = (): number => shell.interpreter.callFunction(handler, [call.name, ...call.args]);
  return shell.service(Subshells).run({ body, job, describe, timing: 'awaited' }) ?? waitInForeground(shell, job)[0];
}

function reportMissing(shell: Shell, call: Call, describe: () => string): number {
  const error = call.name === '' ? EACCES : searchFailure(shell, call.name);
  if (error !== ENOENT && error !== ENOTDIR) throw failure(call.name, error);
  const handler = shell.functions.get('command_not_found_handler');
  if (handler) return runHandler(shell, handler, call, describe);
  throw new ShellError(`command not found: ${call.name}`, 127);
}

/** Starts the program that ends a subshell. Says whether it has, and the subshell is then over. */
function startBeside(shell: Shell, call: Call, path: string): boolean {
  const subshell = shell.service(Subshells).current;
  if (subshell === undefined) return false;
  try {
    spawnInto(shell, subshell.plan.job, call, path, subshell.plan.describe);
  } catch (error) {
    if (!(error instanceof ShellError)) throw error;
    // The job needs a process all the same, and that can say what is wrong.
    shell.journal.leaveProcess();
    return false;
  }
  subshell.stage = 'forked';
  return true;
}

function findAndRun(context: Context, node: Command, call: Call, scope: RedirectionScope | undefined): number {
  const { shell } = context;
  const describe = (): string => printJobText(node);
  const isEnd = endsSubshell(context, node, scope);
  if (!isEnd) shell.journal.beforeWaiting();
  const path = call.defaultPath ? findOnDefaultPath(call.name) : findExternal(shell, call.name);
  const plan = shell.service(Subshells).current?.plan;
  // A subshell that is a job has to be a process before it has children, so that they stop together.
  if (plan && (isEnd ? path === undefined : plan.job.control === 'own-group')) {
    shell.journal.leaveProcess();
  }
  if (path === undefined) return reportMissing(shell, call, describe);
  shell.output.makeReal();
  if (isEnd && startBeside(shell, call, path)) return 0;
  const { finalCommand, finalSubshells } = context.runtime;
  if (finalCommand === node && finalSubshells > 0 && finalSubshells === shell.subshellDepth) lowerLevel(shell);
  if (call.replaces || isLastDeed(context, node, scope)) return replaceShell(shell, call, path);
  const job = shell.service(JobControl).create('foreground');
  job.group ||= scope?.group ?? 0;
  if (job.control === 'own-group') applyStty(shell, node, job);
  try {
    spawnInto(shell, job, call, path, describe);
  } catch (error) {
    // The child may have taken the terminal before its exec failed.
    shell.service(JobControl).takeTerminal(job);
    throw error;
  }
  const [status] = waitInForeground(shell, job);
  return shell.flow === Flow.Normal ? status : shell.status;
}

/** Runs the program that `call` names, and returns its status. */
export function runProgram(context: Context, node: Command, call: Call, scope: RedirectionScope | undefined): number {
  const { shell, runtime } = context;
  try {
    const status = findAndRun(context, node, call, scope);
    return call.replaces ? shell.interpreter.exit(status) : status;
  } catch (error) {
    if (!(error instanceof ShellError)) throw error;
    const status = failCommand(shell, error);
    if (call.replaces && !shell.options.interactive) shell.interpreter.exit(status);
    if (runtime.onJobDone || shell.options.printExitValue) {
      const job = shell.service(JobControl).create('foreground');
      job.processes.push(Process.finished(status, () => printJobText(node)));
      shell.service(JobControl).leaveForeground(job);
    }
    return status;
  }
}
