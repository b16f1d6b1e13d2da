// Lists and sublists. The loop of a list is where errors are caught, traps run and signals are looked for.
import { checkWord } from '../expand/index.ts';
import { Flow, pseudoSignals, type Runnable, type Shell, Traps } from '../state/index.ts';
import * as sys from '../sys/index.ts';
import { extended, type List, type ListItem, type Pipeline, type SublistLink } from '../syntax/index.ts';
import { compileBackground } from './background.ts';
import { Suspension } from './jobs/suspension.ts';
import { compilePipeline } from './command.ts';
import { recover } from './recovery.ts';
import type { Context } from './runtime.ts';
import { debugBefore, noteFailure, runTrap } from './traps.ts';

/** These only pass on the status of a command inside them, which has already answered for it. */
const TRANSPARENT = new Set(['group', 'if', 'for', 'arithmeticFor', 'while', 'repeat', 'case', 'select', 'try']);

/** Whether a failure of `pipeline` is one for ERR_EXIT and the ZERR trap. */
function answersForFailure({ negated, commands }: Pipeline): boolean {
  return !negated && (commands.length !== 1 || !TRANSPARENT.has(commands[0].kind));
}

/** The value of `$LINENO` at `pipeline`, or a negative number if it is to be left alone. */
function lineOf({ origin }: Context, pipeline: Pipeline): number {
  return origin === undefined ? -1 : pipeline.line - origin;
}

type PipelineCompiler = (context: Context, pipeline: Pipeline) => Runnable;

/** A pipeline typed at the prompt is the unit that Ctrl-Z suspends. */
function compileUnit(context: Context, pipeline: Pipeline): Runnable {
  const run = compilePipeline(context, pipeline);
  const suspension = context.shell.service(Suspension);
  return () => suspension.runUnit(pipeline, run);
}

/** A pipeline in a sublist. All but the first have a `construct`. */
interface Link {
  readonly pipeline: Pipeline;
  readonly line: number;
  readonly onSuccess: boolean;
  readonly construct: string | undefined;
  run: Runnable | undefined;
}

function linkOf(context: Context, pipeline: Pipeline, operator?: SublistLink['operator']): Link {
  const construct = operator && (operator === '&&' ? 'cmdand' : 'cmdor');
  return { pipeline, line: lineOf(context, pipeline), onSuccess: operator === '&&', construct, run: undefined };
}

/** Only the last pipeline of a sublist is put in the background. */
function compileLast(context: Context, { sublist, mode }: ListItem, compile: PipelineCompiler): Runnable {
  const pipeline = sublist.rest.at(-1)?.pipeline ?? sublist.first;
  return mode === 'sync' ? compile(context, pipeline) : compileBackground(context, pipeline, mode);
}

/** `a && b || c`. Only the failure of the last pipeline counts. */
function compileLinks(context: Context, item: ListItem, compile: PipelineCompiler): Runnable {
  const { shell, runtime } = context;
  const { first, rest } = item.sublist;
  const links = rest.reduce(
    (earlier, { pipeline, operator }) => extended(earlier, linkOf(context, pipeline, operator)),
    [linkOf(context, first)],
  );
  const last = links[links.length - 1];
  const answers = answersForFailure(last.pipeline);
  return () => {
    let status = 0;
    for (let index = 0; index < links.length; index++) {
      const link = links[index];
      if (link.construct !== undefined) {
        if (link.onSuccess !== (status === 0)) continue;
        shell.constructs.push(link.construct);
      }
      const depth = shell.constructs.length;
      if (link.line >= 0) shell.line = link.line;
      if (link === last) {
        status = shell.status = (link.run ??= compileLast(context, item, compile))();
        if (status !== 0 && answers) noteFailure(shell, runtime);
        return shell.status;
      }
      runtime.testDepth++;
      status = shell.status = (link.run ??= compile(context, link.pipeline))();
      runtime.testDepth--;
      while (shell.constructs.length > depth) shell.constructs.pop();
      if (shell.flow !== Flow.Normal) break;
    }
    return status;
  };
}

function compileSublist(context: Context, item: ListItem, compile: PipelineCompiler): Runnable {
  // At the prompt that has been done while the shell was idle.
  if (compile !== compileUnit) sys.prepareHeap();
  return (item.sublist.rest.length === 0 ? compileLast : compileLinks)(context, item, compile);
}

/** One item of a list. It is compiled when it first runs, since most code never does. */
class Step {
  run: Runnable | undefined = undefined;
  readonly line: number;
  /** Whether the list is to act on its failure. A longer sublist does that itself. */
  readonly answers: boolean;

  constructor(
    context: Context,
    readonly item: ListItem,
  ) {
    const { first, rest } = item.sublist;
    this.line = lineOf(context, first);
    this.answers = rest.length === 0 && answersForFailure(first);
  }
}

/** NO_EXEC still finds bad substitutions in the simple commands that it comes to. */
function checkOnly(shell: Shell, { sublist }: ListItem): number {
  for (const command of sublist.first.commands) {
    if (command.kind === 'simple') for (const word of command.words) checkWord(shell, word);
  }
  return shell.status;
}

/** A step under a DEBUG trap or NO_EXEC. */
function runWatched({ shell }: Context, step: Step, run: Runnable): number {
  if (!shell.options.exec) return checkOnly(shell, step.item);
  return !shell.options.debugBeforeCmd || debugBefore(shell, step.item.sublist) ? run() : shell.status;
}

/** Compiles a list. `place` is `prompt` for one that an interactive shell has just read. */
export function compileList(context: Context, list: List, place?: 'prompt'): Runnable {
  const { shell, runtime } = context;
  if (list.items.length === 0) return () => (shell.status = 0);
  const traps = shell.service(Traps);
  const flags = sys.signalFlags;
  const compile = place === 'prompt' ? compileUnit : compilePipeline;
  const steps = list.items.map((item) => new Step(context, item));

  return () => {
    const { constructs } = shell;
    const { testDepth } = runtime;
    const depth = constructs.length;
    const cleanUps = runtime.cleanUps.length;
    for (let index = 0; index < steps.length; index++) {
      const step = steps[index];
      if (step.line >= 0) shell.line = step.line;
      runtime.failureTrapped = false;
      try {
        const run = (step.run ??= compileSublist(context, step.item, compile));
        const status = traps.debugging || !shell.options.exec ? runWatched(context, step, run) : run();
        shell.status = status;
        if (traps.debugging && !shell.options.debugBeforeCmd) runTrap(shell, pseudoSignals.DEBUG);
        if (status !== 0 && step.answers) noteFailure(shell, runtime);
        if (flags[0] !== 0) shell.interpreter.handleSignals();
      } catch (error) {
        runtime.testDepth = testDepth;
        shell.constructs = constructs;
        recoverStep(context, error);
      }
      // Commands only push what they open, and need not pop it on their way out.
      while (constructs.length > depth) constructs.pop();
      while (runtime.cleanUps.length > cleanUps) runtime.cleanUps.pop()?.();
      if (shell.flow !== Flow.Normal) break;
    }
    return shell.status;
  };
}

function recoverStep({ shell, runtime }: Context, error: unknown): void {
  try {
    if (recover(shell, error) !== 0) noteFailure(shell, runtime);
  } catch (nested) {
    recover(shell, nested);
  }
}

/** Compiles the test of an `if` or a loop, where failure is no error. */
export function compileTest(context: Context, list: List): Runnable {
  const { runtime } = context;
  const run = compileList(context, list);
  return () => {
    runtime.testDepth++;
    const status = run();
    runtime.testDepth--;
    return status;
  };
}
