// Every subshell starts in its parent's process, under the journal, and forks only at the first thing that cannot be
// undone. The child then carries on from that very point, while the parent backs out and rolls the journal back.
import {
  Flow,
  type Job,
  OptionSwitch,
  type Runnable,
  type Shell,
  SignalActions,
  Traps,
  Unwind,
} from '../state/index.ts';
import * as sys from '../sys/index.ts';
import type { Command, List } from '../syntax/index.ts';
import { exitShell } from './exit.ts';
import { Children } from './jobs/children.ts';
import { JobControl } from './jobs/control.ts';
import type { Relay } from './jobs/relay.ts';
import { failFork, recover } from './recovery.ts';
import { Runtime } from './runtime.ts';
import { Signals } from './signals.ts';

const BACKGROUND_NICENESS = 5;
/** What any new pipe takes without blocking. */
const PIPE_ROOM = 4096;

/** A subshell to run. */
export interface SubshellPlan {
  readonly body: Runnable;
  /** The job that its process joins, should it need one. */
  readonly job: Job;
  readonly describe: () => string;
  /** A command in a foreground `pipeline` keeps the traps for signals, where any other subshell drops them. */
  readonly kind?: 'subshell' | 'pipeline';
  /** The last command in the body, which a program may replace the child for. */
  readonly finalCommand?: Command | undefined;
  /** Where the body is one call of a function: the last command of that. */
  readonly wrappedCommand?: Command | undefined;
  /**
   * Whether the parent waits for it. One that runs `beside` the parent forks at once, unless all that it does is to
   * start one `program`. One that runs `ahead` of the rest of its pipeline forks only if it would hold that up. For
   * a `guest`, the rest has started already.
   */
  readonly timing: 'awaited' | 'beside' | 'program' | 'ahead' | 'guest';
  /** For a guest: called where it would have forked, had it run ahead. */
  readonly endHeadStart?: (() => void) | undefined;
}

/** The commands of the pipeline that ends `list`, if the list waits for that and has its status. */
function finalPipelineOf(list: List): readonly Command[] {
  const item = list.items.at(-1);
  if (item?.mode !== 'sync') return [];
  const { negated, coproc, commands } = item.sublist.rest.at(-1)?.pipeline ?? item.sublist.first;
  return negated || coproc ? [] : commands;
}

/** The command with which `list` certainly ends, if there is one. */
export function finalCommandOf(list: List): Command | undefined {
  const commands = finalPipelineOf(list);
  return commands.length === 1 ? commands[0] : undefined;
}

/** The commands of `list`, if it is one plain pipeline. */
export function lonePipeline(list: List): readonly Command[] {
  return list.items.length === 1 && list.items[0].sublist.rest.length === 0 ? finalPipelineOf(list) : [];
}

/** What every forked copy of the shell does first. */
export function enterChildProcess(shell: Shell, job: Job, kind: SubshellPlan['kind'] = 'subshell'): void {
  const runtime = shell.service(Runtime);
  shell.journal.discard();
  shell.output.forgetCaptures();
  shell.service(Signals).enterSubshell();
  shell.service(Traps).enterSubshell(kind);
  shell.service(SignalActions).enterSubshell();
  shell.service(Children).enterSubshell();
  shell.service(JobControl).join(job);
  shell.service(OptionSwitch).force('monitor', false);
  runtime.pipeline = runtime.onJobDone = undefined;
}

/** How much to lower the priority of a member of `job`. */
export function nicenessOf(shell: Shell, job: Job): number {
  return job.place === 'background' && !job.isSubstitution && shell.options.bgNice ? BACKGROUND_NICENESS : 0;
}

/** One subshell that has begun. */
export class Subshell {
  /** Which process this is: the one that began it, with or without a child by now, or that child. */
  stage: 'borrowing' | 'forked' | 'child' = 'borrowing';
  /** One for each pipeline whose last command it is running. */
  readonly relays: Relay[] = [];

  /** `serial` marks the descriptors that the parent holds, and `cleanUps` counts the parent's clean-ups. */
  constructor(
    readonly plan: SubshellPlan,
    readonly serial: number,
    readonly cleanUps: number,
    readonly outer: Subshell | undefined,
  ) {}

  /** Its plan's kind, unless a subshell around it has dropped the traps. */
  get kind(): SubshellPlan['kind'] {
    return this.outer === undefined || this.outer.kind === 'pipeline' ? this.plan.kind : 'subshell';
  }
}

/** Runs subshells. */
export class Subshells {
  /** The innermost one that is borrowing this process. */
  current: Subshell | undefined = undefined;
  /** Set by TZSH_ALWAYS_FORK. */
  alwaysFork = false;
  private readonly runtime: Runtime;

  constructor(private readonly shell: Shell) {
    this.runtime = shell.service(Runtime);
    shell.journal.fork = () => this.fork();
    shell.journal.endHeadStart = () => this.endHeadStart();
  }

  /** Runs `plan`. Returns its status if it ended in this process, and nothing if it goes on in one of `plan.job`'s. */
  run(plan: SubshellPlan): number | undefined {
    const { shell, runtime } = this;
    const { journal } = shell;
    const outer = this.current;
    const subshell = (this.current = new Subshell(plan, shell.descriptors.serial, runtime.cleanUps.length, outer));
    const restoreRegisters = this.saveRegisters();
    const { failedForks } = runtime;
    const checkpoint = journal.begin();
    if (plan.timing === 'ahead' || plan.timing === 'guest') journal.allowance = PIPE_ROOM;
    const status = this.runBody(subshell);
    journal.allowance = undefined;
    if (subshell.stage === 'child') exitShell(shell, status, shell.flow === Flow.Exit ? 'exit' : 'end');
    for (const cleanUp of runtime.cleanUps.splice(subshell.cleanUps).reverse()) cleanUp();
    journal.rollBack(checkpoint);
    restoreRegisters();
    if (runtime.failedForks > failedForks) shell.flow = Flow.Error;
    this.current = outer;
    return subshell.stage === 'forked' ? undefined : status & 0xff;
  }

  /**
   * Call before starting processes that write to pipes of their own. A subshell that is a job forks, so that it stops
   * with them. So does one that will run beside them if they could fill a capture, which it might then fail to empty.
   */
  beforeStarting(manner: 'and-waiting' | 'while-running'): void {
    const { shell, current } = this;
    if (current === undefined) return;
    if (current.plan.job.control === 'own-group' || (manner === 'while-running' && shell.output.isCapturingAside)) {
      shell.journal.leaveProcess();
    }
  }

  private runBody(subshell: Subshell): number {
    const { shell, runtime } = this;
    const { plan } = subshell;
    shell.subshellDepth++;
    runtime.baseFunctionDepth = shell.functionDepth;
    runtime.finalCommand = plan.finalCommand;
    runtime.pipeline = runtime.onJobDone = undefined;
    runtime.exiting = false;
    if (shell.options.interactive || shell.options.monitor) this.dropInteraction();
    try {
      if (plan.timing === 'beside' || this.alwaysFork) this.fork();
      const status = plan.body();
      if (shell.flow === Flow.Error) return status || 1;
      if (shell.flow !== Flow.Exit) return status;
      if (this.hasExitHook()) shell.journal.leaveProcess();
      return runtime.exitStatus;
    } catch (error) {
      return this.recoverIn(error);
    }
  }

  /** Recovery can itself leave the process, as a fatal error does. */
  private recoverIn(error: unknown): number {
    try {
      return recover(this.shell, error);
    } catch (nested) {
      if (nested instanceof Unwind) return 1;
      throw nested;
    }
  }

  private hasExitHook(): boolean {
    const { functions, parameters } = this.shell;
    return functions.get('zshexit') !== undefined || (parameters.getArray('zshexit_functions')?.length ?? 0) > 0;
  }

  private dropInteraction(): void {
    const optionSwitch = this.shell.service(OptionSwitch);
    optionSwitch.force('monitor', false);
    optionSwitch.force('zle', false);
  }

  private saveRegisters(): () => void {
    const { shell, runtime } = this;
    const { flow, status, pipeStatuses, lastPipelineStatus, lastArgument, line, subshellDepth, loopsToLeave } = shell;
    const { baseFunctionDepth, finalCommand, pipeline, onJobDone, exiting, failureTrapped, testDepth } = runtime;
    const { substitutionStatus, constructs } = shell;
    const { lastSubstitution } = runtime;
    const constructCount = constructs.length;
    return () => {
      while (constructs.length > constructCount) constructs.pop();
      shell.flow = flow;
      shell.status = status;
      shell.pipeStatuses = pipeStatuses;
      shell.lastPipelineStatus = lastPipelineStatus;
      shell.substitutionStatus = substitutionStatus;
      shell.lastArgument = lastArgument;
      shell.line = line;
      shell.subshellDepth = subshellDepth;
      shell.loopsToLeave = loopsToLeave;
      runtime.baseFunctionDepth = baseFunctionDepth;
      runtime.finalCommand = finalCommand;
      runtime.pipeline = pipeline;
      runtime.lastSubstitution = lastSubstitution;
      runtime.onJobDone = onJobDone;
      runtime.exiting = exiting;
      runtime.failureTrapped = failureTrapped;
      runtime.testDepth = testDepth;
    };
  }

  private endHeadStart(): void {
    const { shell, current } = this;
    if (current?.plan.timing !== 'guest') return this.fork();
    shell.journal.allowance = undefined;
    current.plan.endHeadStart?.();
  }

  /** Returns in the child. In the parent it throws, and `Flow.Abandon` leads back to `run`. */
  private fork(): void {
    const { shell, current } = this;
    if (current === undefined) return;
    if (current.stage === 'forked') throw new Unwind();
    const { plan } = current;
    shell.output.makeReal();
    for (const relay of current.relays) relay.open();
    const pid = sys.fork();
    if (pid < 0) failFork(shell, pid);
    if (pid === 0) return this.becomeChild(current);
    shell.service(Children).adopt(plan.job, pid, plan.describe);
    shell.service(JobControl).giveTerminal(plan.job);
    shell.service(Signals).passOnInterrupt(plan.job, pid);
    current.stage = 'forked';
    // The files of the subshell's own process substitutions are now the child's to remove.
    const { cleanUps, temporaryFiles } = this.runtime;
    cleanUps.push(...cleanUps.splice(current.cleanUps).filter((cleanUp) => !temporaryFiles.has(cleanUp)));
    shell.flow = Flow.Abandon;
    throw new Unwind();
  }

  private becomeChild(subshell: Subshell): void {
    const { shell } = this;
    subshell.stage = 'child';
    this.current = undefined;
    // With `fill`, each child would lose this function's compiled code to the kind of the list, which is usually empty.
    for (let at = 0; at < subshell.cleanUps; at++) this.runtime.cleanUps[at] = () => undefined;
    shell.descriptors.releaseUpTo(subshell.serial);
    enterChildProcess(shell, subshell.plan.job, subshell.kind);
    const niceness = nicenessOf(shell, subshell.plan.job);
    if (niceness > 0) sys.nice(niceness);
  }
}
