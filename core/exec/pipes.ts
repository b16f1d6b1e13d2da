// Joining commands by pipes.
import { type Job, type Shell, ShellError } from '../state/index.ts';
import * as sys from '../sys/index.ts';
import type { Command } from '../syntax/index.ts';
import { displacedBy, dropDisplaced } from './piped-words.ts';
import { openTarget } from './redirections/files.ts';
import { RedirectionScope } from './redirections/index.ts';
import type { Context, PipedCommand } from './runtime.ts';
import type { Remains, Stage } from './stage.ts';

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

/** Makes a pipe whose ends are held. */
export function holdPipe({ descriptors }: Shell): [reader: number, writer: number] {
  const [reader, writer] = openPipe();
  return [descriptors.hold(reader), descriptors.hold(writer)];
}

/** Starts `stages`, each writing to a pipe that the next reads. Returns the last pipe's reading end, which is held. */
export function startFeeding(context: Context, stages: readonly Stage[], job: Job, first: number): number {
  const { shell } = context;
  let input = first;
  try {
    const mayRunAhead = job.place === 'foreground' && first < 0 && !context.runtime.onJobDone;
    for (const stage of stages) {
      const [reader, writer] = holdPipe(shell);
      const ends = [input, writer] as const;
      input = reader;
      // A job's own group has the terminal, and so gets Ctrl-C, from its first process on.
      const hasKeyboard = job.control === 'shared-group' || job.processes.every(({ pid }) => pid === 0);
      const timing = mayRunAhead && hasKeyboard ? 'ahead' : 'beside';
      withPipes(context, stage.node, ends, () => stage.start(job, { timing }));
      shell.constructs.push('pipe');
    }
    return input;
  } catch (error) {
    shell.descriptors.release(input);
    throw error;
  }
}

/** Starts a pipeline, or its tail, as `job`. It takes over `input` and `output`, where those are not negative. */
export function startStages(
  context: Context,
  stages: readonly Stage[],
  job: Job,
  [input, output]: readonly [number, number],
  part: 'whole' | 'tail' = 'whole',
): Remains {
  const last = stages[stages.length - 1];
  const reader = startFeeding(context, stages.slice(0, -1), job, input);
  const piped = stages.length > 1 || part === 'tail' ? last.node : undefined;
  return withPipes(context, piped, [reader, output], () => last.start(job));
}
