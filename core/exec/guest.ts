// Shell code in a pipeline that is otherwise made of programs. The shell would only wait for such a pipeline, so it
// starts the other commands first, and then has that code as a guest: a subshell with no process of its own.
import { copyForShell, type Job } from '../state/index.ts';
import { holdPipe, startFeeding, startStages, withPipes } from './pipes.ts';
import type { Context } from './runtime.ts';
import type { Remains, Stage } from './stage.ts';

/** Which of `stages` can be a guest, or -1. None can if the shell may have something else to do meanwhile. */
export function placeOfGuest({ shell, runtime }: Context, stages: readonly Stage[], job: Job): number {
  const isBusy =
    job.control === 'own-group' || runtime.onJobDone || shell.options.trapsAsync || shell.output.isCapturing;
  if (isBusy) return -1;
  const place = stages.findLastIndex((stage) => !stage.isProgram(job));
  // As a rule a lone builtin can run ahead, which keeps it first.
  if (place === 0 && stages[0].target === 'builtin' && !stages[0].hasOverrun) return -1;
  // In zsh, shell code has time to read a file before a later command empties it.
  return stages.some((stage, index) => index > place && stage.writesFile) ? -1 : place;
}

/** Starts the commands that a guest is to feed. They read a copy of `reader`. */
function startTail(context: Context, tail: readonly Stage[], job: Job, reader: number): Remains {
  const { descriptors, constructs } = context.shell;
  const depth = constructs.push('pipe') - 1;
  const remains = startStages(context, tail, job, [descriptors.hold(copyForShell(reader)), -1], 'tail');
  constructs.length = depth;
  return remains;
}

/** Starts all of a pipeline as `job`, and runs the command at `place`. Gives what the last command leaves. */
export function runWithGuest(context: Context, stages: readonly Stage[], job: Job, place: number): Remains {
  const { descriptors } = context.shell;
  const [guest, ...tail] = stages.slice(place);
  const input = startFeeding(context, stages.slice(0, place), job, -1);
  let [reader, output] = [-1, -1];
  // While it is open, the guest meets no SIGPIPE in what zsh would have written before the tail had started.
  const closeReader = (): void => {
    descriptors.release(reader);
    reader = -1;
  };
  let remains: Remains | undefined;
  try {
    if (tail.length > 0) {
      [reader, output] = holdPipe(context.shell);
      remains = startTail(context, tail, job, reader);
    }
  } catch (error) {
    for (const descriptor of [input, output, reader]) descriptors.release(descriptor);
    throw error;
  }
  try {
    const turn = { timing: 'guest', endHeadStart: closeReader } as const;
    const own = withPipes(context, guest.node, [input, output], () => guest.start(job, turn));
    job.processes.splice(place, 0, ...job.processes.splice(-1));
    return remains ?? own;
  } finally {
    closeReader();
  }
}
