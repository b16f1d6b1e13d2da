import { type Job, Process, type Runnable, ShellError } from '../state/index.ts';
import { type Command, printJobText, type Redirection } from '../syntax/index.ts';
import { compileCommand } from './command.ts';
import type { Context } from './runtime.ts';
import { compileLeadingWords, type Effect, effectOf, targetOf } from './stage-words.ts';
import { finalCommandOf, type SubshellPlan, Subshells } from './subshell.ts';

/** When a stage runs, if it is more than a program. */
type Turn = Pick<SubshellPlan, 'timing' | 'endHeadStart'>;

/** What a command would have left in the shell, had it not been a subshell. */
export interface Remains {
  lastArgument: string;
  /** Whether there was an error in its words. */
  failed: boolean;
}

const BESIDE: Turn = { timing: 'beside' };

function writesFile({ operator, target }: Redirection): boolean {
  return operator.includes('>') && target.text !== '/dev/null' && !(operator === '>&' && /^[\d-]$/.test(target.text));
}

/** A command that runs beside the shell: in a pipeline, in the background or in a process substitution. */
export class Stage {
  readonly run: Runnable;
  readonly describe = (): string => printJobText(this.node);
  readonly effect: Effect;
  /** Whether its redirections may write to a file. */
  readonly writesFile: boolean;
  /** Whether it has ever had to fork when it ran ahead. */
  hasOverrun = false;
  private readonly leadingWords: () => string[];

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
    this.effect = node.kind === 'simple' ? effectOf(shell, node) : 'runs';
    this.leadingWords = node.kind === 'simple' ? compileLeadingWords(shell, node) : () => [];
    this.writesFile = node.redirections.some(writesFile);
  }

  /** What it would run just now. */
  get target(): ReturnType<typeof targetOf> {
    return this.effect === 'runs' ? 'code' : targetOf(this.context.shell, this.leadingWords());
  }

  /** Whether all that it will do in `job` is to start processes. Those of its arguments cannot join a job's own group. */
  isProgram(job: Job): boolean {
    if (this.effect === 'starts' && (job.control === 'own-group' || job.place === 'background')) return false;
    return this.target === 'program';
  }

  /** Starts it as a member of `job`, on the descriptors that the shell has now. */
  start(job: Job, turn: Turn = BESIDE): Remains {
    const { shell, runtime } = this.context;
    const { node, describe } = this;
    const finalCommand = node.kind === 'group' && node.redirections.length === 0 ? finalCommandOf(node.body) : node;
    const members = job.processes.length;
    const needsPid = job.place === 'background' && !job.isSubstitution;
    const remains = { lastArgument: shell.lastArgument, failed: false };
    const body = (): number => {
      runtime.stage = node;
      const status = this.runNoting(remains);
      // `$!` has to name a process, even for a command that failed before it had one.
      if (needsPid && job.processes.length === members) shell.journal.leaveProcess();
      return status;
    };
    const timing = this.isProgram(job) ? 'program' : turn.timing;
    const kind = runtime.piped && job.place === 'foreground' && node.kind !== 'subshell' ? 'pipeline' : 'subshell';
    const { endHeadStart } = turn;
    const wrappedCommand = timing === 'ahead' ? this.wrappedCommand : undefined;
    const status = shell
      .service(Subshells)
      .run({ body, job, describe, finalCommand, wrappedCommand, timing, kind, endHeadStart });
    runtime.stage = undefined;
    if (status !== undefined) job.processes.push(Process.finished(status, describe));
    else if (timing === 'ahead') this.hasOverrun = true;
    return remains;
  }

  private get wrappedCommand(): Command | undefined {
    const body =
      this.effect === 'none' ? this.context.shell.functions.get(this.leadingWords()[0] ?? '')?.body : undefined;
    return body && finalCommandOf(body);
  }

  private runNoting(remains: Remains): number {
    try {
      return this.run();
    } catch (error) {
      remains.failed = error instanceof ShellError;
      throw error;
    } finally {
      remains.lastArgument = this.context.shell.lastArgument;
    }
  }
}
