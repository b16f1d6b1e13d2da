// `&`, `&!` and `coproc`.
import { Flow, type Job, type Runnable, type Shell, Terminal } from '../state/index.ts';
import type { Pipeline } from '../syntax/index.ts';
import { compileFields } from '../expand/index.ts';
import { recordStatus } from './command.ts';
import { JobControl } from './jobs/control.ts';
import { holdPipe, inputFor, startStages, withPipes } from './pipes.ts';
import type { Context } from './runtime.ts';
import { Stage } from './stage.ts';

type Mode = 'background' | 'disown';

/** `%1 &` is `bg %1`, and `%1 &!` continues the job and disowns it. */
function compileJobReference(shell: Shell, { commands }: Pipeline, mode: Mode): Runnable | undefined {
  const [command] = commands;
  if (commands.length !== 1 || command.kind !== 'simple' || !command.words.at(0)?.text.startsWith('%'))
    return undefined;
  const words = compileFields(shell, command.words, { globbing: 'off' });
  const name = mode === 'disown' ? 'disown' : 'bg';
  return () => {
    const jobs = words();
    const run = (builtin: string): number => shell.builtins.find(builtin)?.run(shell, builtin, [...jobs]) ?? 1;
    if (mode === 'disown') shell.builtins.find('kill')?.run(shell, 'kill', ['-CONT', ...jobs]);
    return run(name);
  };
}

function startCoprocess(context: Context, stages: readonly Stage[], job: Job): void {
  const { descriptors } = context.shell;
  descriptors.release(descriptors.coprocess.input);
  descriptors.release(descriptors.coprocess.output);
  const [input, childOutput, childInput, output] = [...holdPipe(context.shell), ...holdPipe(context.shell)];
  startStages(context, stages, job, [childInput, childOutput]);
  const pipes = { input: descriptors.reserve(input), output: descriptors.reserve(output) };
  descriptors.coprocess = pipes;
  job.cleanUp = () => {
    // A later coprocess may have descriptors with the same numbers.
    if (descriptors.coprocess !== pipes) return;
    // What it has written can still be read. Writing to it could only raise SIGPIPE.
    descriptors.release(output);
    descriptors.coprocess = { input, output: -1 };
  };
}

function startJob(context: Context, stages: readonly Stage[], job: Job): void {
  withPipes(context, undefined, [inputFor(context.shell, job), -1], () => startStages(context, stages, job, [-1, -1]));
}

function announce(shell: Shell, job: Job): void {
  const pids = job.processes.map((process) => ` ${process.pid}`).join('');
  shell.service(Terminal).announce(`[${job.number}]${pids}\n`);
}

/** Compiles a pipeline that the shell does not wait for. */
export function compileBackground(context: Context, node: Pipeline, mode: Mode): Runnable {
  const { shell } = context;
  if (node.commands.length === 0) return () => 0;
  const reference = compileJobReference(shell, node, mode);
  if (reference) return reference;
  const control = shell.service(JobControl);
  const stages = node.commands.map((command) => new Stage(context, command));
  return () => {
    shell.journal.leaveProcess();
    const job = control.create('background');
    const depth = shell.constructs.length;
    if (node.coproc) startCoprocess(context, stages, job);
    else startJob(context, stages, job);
    shell.constructs.length = depth;
    if (shell.flow === Flow.Error) return recordStatus(shell, 1);
    shell.lastBackgroundPid = job.processes[job.processes.length - 1].pid;
    if (mode === 'background') control.enlist(job);
    if (mode === 'background' && control.announces) announce(shell, job);
    return recordStatus(shell, 0);
  };
}
