// Pipelines. Every command but the last is a subshell; the last runs in this shell, so `... | read line` keeps its result.
import { Flow, type Job, type Runnable, type Shell, Unwind } from '../state/index.ts';
import type { Command } from '../syntax/index.ts';
import { placeOfGuest, runWithGuest } from './guest.ts';
import { JobControl } from './jobs/control.ts';
import { Relay } from './jobs/relay.ts';
import { Suspension } from './jobs/suspension.ts';
import { waitInForeground } from './jobs/waiting.ts';
import { argumentsEmbedCode } from './piped-words.ts';
import { startFeeding, startStages, withPipes } from './pipes.ts';
import { recover } from './recovery.ts';
import type { Context } from './runtime.ts';
import { type Remains, Stage } from './stage.ts';
import { type Subshell, Subshells } from './subshell.ts';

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
function isShellsOwn(shell: Shell, last: Stage): boolean {
  return last.node.kind !== 'subshell' && shell.options.emulation !== 'sh';
}

/** Runs `last` in a subshell that may yet fork, while the other commands run as `job`. */
function runRelayed(shell: Shell, subshell: Subshell, job: Job, last: Runnable): number {
  const relay = new Relay(shell, job);
  subshell.relays.push(relay);
  try {
    const status = last();
    if (subshell.stage === 'forked') relay.send(subshell.plan.job);
    if (subshell.stage === 'child') relay.receive();
    return status;
  } finally {
    subshell.relays.pop();
    relay.close();
  }
}

/** Runs a pipeline whose last command needs this shell. Gives that command's status. */
function runEndingInShell(context: Context, stages: readonly Stage[], job: Job): number {
  const { shell } = context;
  const last = stages[stages.length - 1];
  const input = startFeeding(context, stages.slice(0, -1), job, -1);
  const run = (): number => withPipes(context, last.node, [input, -1], () => runInShell(context, last, job));
  const subshell = shell.service(Subshells).current;
  return subshell && job.state !== 'done' ? runRelayed(shell, subshell, job, run) : run();
}

function startAll(context: Context, stages: readonly Stage[], job: Job): Remains {
  const place = placeOfGuest(context, stages, job);
  return place < 0 ? startStages(context, stages, job, [-1, -1]) : runWithGuest(context, stages, job, place);
}

/** The status of a pipeline whose commands had `statuses`. */
export function statusOfPipeline(shell: Shell, statuses: readonly number[]): number {
  return (shell.options.pipeFail ? statuses.findLast((status) => status !== 0) : statuses.at(-1)) ?? 0;
}

/** Compiles two or more commands joined by pipes. */
export function compileStages(context: Context, commands: readonly Command[]): Runnable {
  const { shell } = context;
  const stages = commands.map((command) => new Stage(context, command));
  const last = stages[stages.length - 1];
  const subshells = shell.service(Subshells);
  // The `>(...)` among a command's arguments writes to the output of the whole pipeline.
  const writesAside = commands.slice(0, -1).some(argumentsEmbedCode);
  return () => {
    shell.journal.beforeWaiting();
    const isOwn = isShellsOwn(shell, last);
    // A program whose words change nothing does as well in a subshell, which needs no process but the program's.
    const inShell = isOwn && (last.effect !== 'none' || last.target !== 'program');
    if (inShell && shell.output.isCapturing && writesAside) shell.journal.leaveProcess();
    subshells.beforeStarting(inShell ? 'while-running' : 'and-waiting');
    const job = shell.service(JobControl).create('foreground');
    const own = inShell ? runEndingInShell(context, stages, job) : undefined;
    const remains = inShell ? undefined : startAll(context, stages, job);
    if (shell.flow === Flow.Abandon) {
      if (!shell.service(Suspension).absorb(job)) shell.service(JobControl).leaveForeground(job);
      throw new Unwind();
    }
    if (remains && isOwn) shell.lastArgument = remains.lastArgument;
    const statuses = waitInForeground(shell, job);
    if (own !== undefined) statuses.push(own);
    shell.pipeStatuses = statuses;
    if (remains?.failed && isOwn && shell.flow === Flow.Normal) shell.flow = Flow.Error;
    if (shell.flow === Flow.Interrupt) return own ?? shell.status;
    return statusOfPipeline(shell, statuses);
  };
}
