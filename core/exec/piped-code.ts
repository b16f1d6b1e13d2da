// The code of `<(...)` and `>(...)`, which runs on one end of a pipe.
import { copyForShell, type Job, type Shell } from '../state/index.ts';
import type { List } from '../syntax/index.ts';
import { JobControl } from './jobs/control.ts';
import { holdPipe, inputFor, startStages, withPipes } from './pipes.ts';
import { type Context, Runtime } from './runtime.ts';
import { Stage } from './stage.ts';
import { lonePipeline, Subshells } from './subshell.ts';

/** How a process substitution is used. */
export interface PipePlan {
  readonly operator: '<' | '>';
  /** As for `JobControl.createSubstitution`. */
  readonly group: number | undefined;
  /** Whether the pipe is for one command, or for the shell to keep. */
  readonly user: 'command' | 'shell';
}

/** A process substitution that has started, and the shell's end of its pipe. */
export interface Piped {
  readonly job: Job;
  readonly descriptor: number;
}

/** The process id of the last process substitution, or 0. One that needed no process is given one now. */
export function lastSubstitutionPid(shell: Shell): number {
  const job = shell.service(Runtime).lastSubstitution;
  if (job === undefined) return 0;
  const { processes } = job;
  if (job.place === 'background' && processes.every(({ pid }) => pid === 0)) {
    shell.journal.leaveProcess();
    const status = processes.splice(0).at(-1)?.status ?? 0;
    shell.service(Subshells).run({ body: () => status, job, describe: () => '', timing: 'beside' });
  }
  // Scripts send signals to the group of this number.
  return processes.at(job.control === 'own-group' ? 0 : -1)?.pid ?? 0;
}

/** The code of one process substitution. */
export class PipedCode {
  private readonly parts: readonly Stage[];
  private whole: Stage | undefined = undefined;

  constructor(
    private readonly context: Context,
    private readonly list: List,
    private readonly line: number,
  ) {
    this.parts = lonePipeline(list).map((command) => new Stage(context, command));
  }

  start({ operator, group, user }: PipePlan): Piped {
    const { shell, runtime } = this.context;
    const isAwaited = operator === '<' && user === 'command';
    this.forkIfNeeded(isAwaited);
    const job = shell.service(JobControl).createSubstitution(group);
    // Plugins hand such a pipe to `sysopen`, so that slow work does not hold up the prompt.
    const mayRunAhead = isAwaited && job.place === 'background' && !shell.options.interactive && !runtime.onJobDone;
    const [reader, writer] = holdPipe(shell);
    const ours = operator === '<' ? reader : writer;
    try {
      const ends = operator === '<' ? ([inputFor(shell, job), writer] as const) : ([reader, -1] as const);
      withPipes(this.context, undefined, ends, () => this.startIn(job, mayRunAhead ? 'ahead' : 'beside'));
      runtime.lastSubstitution = job;
      return { job, descriptor: copyForShell(ours) };
    } finally {
      shell.descriptors.release(ours);
    }
  }

  /** A subshell around it can do without a process only if it is to read the pipe at once, or to hand it to a program. */
  private forkIfNeeded(isAwaited: boolean): void {
    const { shell } = this.context;
    const subshells = shell.service(Subshells);
    if (subshells.current?.plan.timing === 'program') return;
    if (!isAwaited) shell.journal.leaveProcess();
    shell.journal.beforeWaiting();
    subshells.beforeStarting('while-running');
  }

  /** A pipeline of programs needs no copy of the shell to run it. Anything else runs as one command. */
  private startIn(job: Job, timing: 'ahead' | 'beside'): void {
    const { context, parts, list, line } = this;
    if (parts.length === 1) parts[0].start(job, { timing });
    else if (parts.length > 1 && parts.every((part) => part.isProgram(job))) startStages(context, parts, job, [-1, -1]);
    else
      (this.whole ??= new Stage(context, { kind: 'group', line, redirections: [], body: list })).start(job, { timing });
  }
}
