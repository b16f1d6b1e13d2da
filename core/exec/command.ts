// From a node to the code that compiles it.
import { Flow, type Runnable, type Shell } from '../state/index.ts';
import type { Command, Pipeline, SubshellCommand } from '../syntax/index.ts';
import { printJobText } from '../syntax/index.ts';
import { compileBackground } from './background.ts';
import { compileArithmeticCommand, compileCase, compileIf, compileTry } from './branches.ts';
import { compileCondition } from './conditions/index.ts';
import { compileAnonymous, compileDefinition } from './definitions.ts';
import { JobControl } from './jobs/control.ts';
import { waitInForeground } from './jobs/waiting.ts';
import { compileList } from './list.ts';
import { compileArithmeticFor, compileFor, compileRepeat, compileWhile } from './loops.ts';
import { compileStages, statusOfPipeline } from './pipeline.ts';
import { compileRedirections, withRedirections } from './redirections/index.ts';
import type { Context } from './runtime.ts';
import { compileSelect } from './select.ts';
import { Signals } from './signals.ts';
import { compileSimple } from './simple.ts';
import { finalCommandOf, Subshells } from './subshell.ts';
import { compileTime } from './time.ts';
import { noteFailure } from './traps.ts';

/** Makes `status` the whole of `$pipestatus`, and returns it. */
export function recordStatus(shell: Shell, status: number): number {
  shell.pipeStatuses = undefined;
  return (shell.lastPipelineStatus = status);
}

/** Like `recordStatus`, for a function or a group: if a pipeline ended it, `$pipestatus` is that pipeline's. */
export function recordEnding(shell: Shell, status: number, before: Shell['pipeStatuses']): number {
  const after = shell.pipeStatuses;
  const isPipelines = after !== undefined && after !== before && statusOfPipeline(shell, after) === status;
  return isPipelines ? status : recordStatus(shell, status);
}

function compileRedirected(context: Context, node: Command, body: Runnable): Runnable {
  if (node.redirections.length === 0) return body;
  const { shell, runtime } = context;
  const redirect = compileRedirections(context, node.redirections, node);
  return () => {
    const status = withRedirections(shell, redirect, body);
    if (status !== undefined) return status;
    shell.status = 1;
    noteFailure(shell, runtime);
    return 1;
  };
}

function compileSubshell(context: Context, node: SubshellCommand): Runnable {
  const { shell, runtime } = context;
  const body = compileRedirected(context, node, compileList(context, node.body));
  const finalCommand = finalCommandOf(node.body);
  const describe = (): string => printJobText(node);
  return () => {
    shell.journal.beforeWaiting();
    // A child that has nothing else to do is the subshell already.
    if (runtime.finalCommand === node && runtime.stage === node && !shell.journal.active) {
      runtime.finalCommand = finalCommand;
      return body();
    }
    if (runtime.finalCommand === node && runtime.finalSubshells === shell.subshellDepth) runtime.finalSubshells++;
    const job = shell.service(JobControl).create('foreground');
    // One that is typed at the prompt needs a process, for Ctrl-Z to stop.
    const isTyped = job.control === 'own-group' && shell.frame === undefined;
    const timing = runtime.onJobDone || isTyped ? 'beside' : 'awaited';
    const status = shell.service(Subshells).run({ body, job, describe, finalCommand, timing });
    if (status === undefined) return waitInForeground(shell, job)[0];
    shell.status = status;
    shell.service(Signals).dispatch();
    return shell.flow === Flow.Normal ? status : shell.status;
  };
}

function compileGroup(context: Context, body: Runnable): Runnable {
  const { shell } = context;
  return () => {
    shell.constructs.push('cursh');
    return body();
  };
}

/** A command without its redirections. */
function compileBare(
  context: Context,
  node: Exclude<Command, { kind: 'simple' | 'declaration' | 'function' | 'subshell' }>,
): Runnable {
  switch (node.kind) {
    case 'conditional':
      return compileCondition(context.shell, node.condition);
    case 'arithmetic':
      return compileArithmeticCommand(context, node);
    case 'group':
      return compileGroup(context, compileList(context, node.body));
    case 'if':
      return compileIf(context, node);
    case 'case':
      return compileCase(context, node);
    case 'try':
      return compileTry(context, node);
    case 'for':
      return compileFor(context, node);
    case 'arithmeticFor':
      return compileArithmeticFor(context, node);
    case 'while':
      return compileWhile(context, node);
    case 'repeat':
      return compileRepeat(context, node);
    case 'select':
      return compileSelect(context, node);
    case 'anonymous':
      return compileAnonymous(context, node);
    case 'time':
      return compileTime(context, node);
  }
}

/** Compiles any command, with its redirections. Tests, arithmetic and definitions leave `$pipestatus` alone. */
export function compileCommand(context: Context, node: Command): Runnable {
  if (node.kind === 'simple' || node.kind === 'declaration') return compileSimple(context, node);
  if (node.kind === 'function') return compileDefinition(context, node);
  const { shell } = context;
  const run =
    node.kind === 'subshell'
      ? compileSubshell(context, node)
      : compileRedirected(context, node, compileBare(context, node));
  if (node.kind === 'conditional' || node.kind === 'arithmetic' || node.kind === 'time') return run;
  if (node.kind !== 'group' && node.kind !== 'anonymous') return () => recordStatus(shell, run());
  return () => {
    const before = shell.pipeStatuses;
    return recordEnding(shell, run(), before);
  };
}

/** Compiles a pipeline that runs in the foreground. */
export function compilePipeline(context: Context, node: Pipeline): Runnable {
  const { shell, runtime } = context;
  const { commands } = node;
  if (node.coproc) return compileBackground(context, node, 'background');
  let run: Runnable = () => 0;
  if (commands.length === 1) run = compileCommand(context, commands[0]);
  else if (commands.length > 1) run = compileStages(context, commands);
  if (!node.negated) return run;
  return () => {
    runtime.testDepth++;
    const status = run();
    runtime.testDepth--;
    return shell.flow >= Flow.Return ? status : Number(status === 0);
  };
}
