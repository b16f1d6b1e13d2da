// Pipelines. Every command but the last is a subshell; the last runs in this shell, so `... | read line` keeps its result.
import { Flow, type Job, Process, type Runnable, type Shell, ShellError, Unwind } from '../state/index.ts';
import * as sys from '../sys/index.ts';
import { type Command, printJobText, type SimpleCommand } from '../syntax/index.ts';
import { compileCommand } from './command.ts';
import { JobControl } from './jobs/control.ts';
import { Suspension } from './jobs/suspension.ts';
import { waitInForeground } from './jobs/waiting.ts';
import { displacedBy, dropDisplaced, EMBEDDED_CODE } from './piped-words.ts';
import { recover } from './recovery.ts';
import { openTarget } from './redirections/files.ts';
import { RedirectionScope } from './redirections/index.ts';
import type { Context, PipedCommand } from './runtime.ts';
import { namesProgram } from './simple.ts';
import { finalCommandOf, Subshells } from './subshell.ts';

/** Makes a pipe. */
export function openPipe(): [reader: number, writer: number] {
  const pipe = sys.pipe();
  if (typeof pipe === 'number') throw new ShellError(`pipe failed: ${sys.errorText(pipe)}`);
  return pipe;
}

/** What `job` is to read instead of the shell's input, held; negative if that will do. */
export function inputFor(shell: Shell, job: Job): number {
  // Nothing would stop such a job from taking the user's typing.
  return job.ignoresKeyboard && sys.isatty(0) ? shell.descriptors.hold(openTarget(shell, '<', '/dev/null')) : -1;
}

/** Whether expanding a command may run shell code, which might wait for the commands beside it. */
function embedsCode({ words, assignments, redirections }: SimpleCommand): boolean {
  const texts = [
    ...words.map((word) => word.text),
    ...assignments.flatMap((node) => (node.kind === 'scalar' ? [node.value] : node.values)).map((word) => word.text),
    ...redirections.map(({ target, document }) => document?.body ?? target.text),
  ];
  return texts.some((text) => EMBEDDED_CODE.test(text));
}

/** A command that runs beside the shell: in a pipeline, in the background or in a process substitution. */
export class Stage {
  readonly run: Runnable;
  readonly describe = (): string => printJobText(this.node);
  private readonly quick: SimpleCommand | undefined;

  constructor(
    private readonly context: Context,
    readonly node: Command,
  ) {
    const run = compileCommand(context, node);
    const { shell, origin } = context;
    this.run = () => {
      if (origin !== undefined) shell.line = node.line - origin;
      return run();
    };
    this.quick = node.kind === 'simple' && !embedsCode(node) ? node : undefined;
  }

  /** Whether all that it will do is to start a program. */
  get isProgram(): boolean {
    return this.quick !== undefined && namesProgram(this.context.shell, this.quick);
  }

  /** Starts it as a member of `job`, on the descriptors that the shell has now. */
  start(job: Job, usualTiming: 'beside' | 'ahead' = 'beside'): void {
    const { shell, runtime } = this.context;
    const { node, describe } = this;
    const finalCommand = node.kind === 'group' && node.redirections.length === 0 ? finalCommandOf(node.body) : node;
    const body = (): number => {
      runtime.stage = node;
      const status = this.run();
      // `$!` has to name a process, even for a command that failed before it had one.
      if (job.place === 'background' && job.processes.length === members) shell.journal.leaveProcess();
      return status;
    };
    const members = job.processes.length;
    const timing = this.isProgram ? 'program' : usualTiming;
    const kind = runtime.piped && job.place === 'foreground' && node.kind !== 'subshell' ? 'pipeline' : 'subshell';
    const status = shell.service(Subshells).run({ body, job, describe, finalCommand, timing, kind });
    runtime.stage = undefined;
    if (status !== undefined) job.processes.push(Process.finished(status, describe));
  }
}

/** Runs `action` with descriptors 0 and 1 moved from `input` and `output`, where those are not negative. */
export function withPipes<Result>(
  { shell, runtime }: Context,
  command: Command | undefined,
  [input, output]: readonly [number, number],
  action: () => Result,
): Result {
  let scope: RedirectionScope | undefined;
  let piped: PipedCommand | undefined;
  try {
    try {
      scope = new RedirectionScope(shell);
      piped = command && {
        command,
        input: input >= 0,
        output: output >= 0,
        displaced: displacedBy(command, [input, output]),
      };
      if (input >= 0) scope.replace(0, input);
      if (output >= 0) scope.replace(1, output);
    } finally {
      shell.descriptors.release(input);
      shell.descriptors.release(output);
    }
    runtime.piped = piped;
    return action();
  } finally {
    runtime.piped = undefined;
    if (piped) dropDisplaced(piped);
    scope?.undo();
  }
}

/** Starts `stages`, each writing to a pipe that the next reads. Returns the last pipe's reading end, which is held. */
export function startStages(context: Context, stages: readonly Stage[], job: Job, first: number = -1): number {
  const { shell } = context;
  let input = first;
  try {
    const mayRunAhead = job.place === 'foreground' && first < 0 && !context.runtime.onJobDone;
    for (const stage of stages) {
      const [reader, writer] = openPipe().map((descriptor) => shell.descriptors.hold(descriptor));
      const ends = [input, writer] as const;
      input = reader;
      const timing = mayRunAhead && job.processes.every(({ pid }) => pid === 0) ? 'ahead' : 'beside';
      withPipes(context, stage.node, ends, () => stage.start(job, timing));
      shell.constructs.push('pipe');
    }
    return input;
  } catch (error) {
    shell.descriptors.release(input);
    throw error;
  }
}

/** Runs the last command in this shell, while the others run as `job`. */
function runInShell(context: Context, stage: Stage, job: Job): number {
  const { shell, runtime } = context;
  // An earlier command could not be given a process.
  if (shell.flow === Flow.Error) return 1;
  const outer = runtime.pipeline;
  runtime.pipeline = job;
  try {
    return job.control === 'own-group' ? shell.service(Suspension).runFedBy(job, stage.run) : stage.run();
  } catch (error) {
    return recover(shell, error);
  } finally {
    runtime.pipeline = outer;
  }
}

/** POSIX has the last command in a subshell too, and zsh follows it when it emulates sh. */
function lastRunsInShell(shell: Shell, last: Stage): boolean {
  return !last.isProgram && last.node.kind !== 'subshell' && shell.options.emulation !== 'sh';
}

/** Compiles two or more commands joined by pipes. */
export function compileStages(context: Context, commands: readonly Command[]): Runnable {
  const { shell } = context;
  const stages = commands.map((command) => new Stage(context, command));
  const [last] = stages.splice(-1);
  return () => {
    shell.journal.beforeWaiting();
    const inShell = lastRunsInShell(shell, last);
    // A subshell cannot fork in the midst of the pipeline, since its child could not wait for the other commands.
    if (inShell || shell.service(Subshells).current?.plan.job.control === 'own-group') shell.journal.leaveProcess();
    const job = shell.service(JobControl).create('foreground');
    const input = startStages(context, stages, job);
    const own = withPipes(context, last.node, [input, -1], () =>
      inShell ? runInShell(context, last, job) : last.start(job),
    );
    if (shell.flow === Flow.Abandon) {
      if (!shell.service(Suspension).absorb(job)) shell.service(JobControl).leaveForeground(job);
      throw new Unwind();
    }
    const statuses = waitInForeground(shell, job);
    if (own !== undefined) statuses.push(own);
    shell.pipeStatuses = statuses;
    if (shell.flow === Flow.Interrupt) return own ?? shell.status;
    return (shell.options.pipeFail ? statuses.findLast((status) => status !== 0) : statuses.at(-1)) ?? 0;
  };
}
