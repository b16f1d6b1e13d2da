// `for`, `while`, `until` and `repeat`.
import { evaluateInteger } from '../arith/index.ts';
import { compileFields, compileScalar } from '../expand/index.ts';
import { Flow, type Runnable, type Shell } from '../state/index.ts';
import * as sys from '../sys/index.ts';
import type { ArithmeticForCommand, ForCommand, List, RepeatCommand, WhileCommand, Word } from '../syntax/index.ts';
import { compileTruth } from './branches.ts';
import { compileList, compileTest } from './list.ts';
import type { Context } from './runtime.ts';
import { traceLine } from './trace.ts';

/** What a pass of a loop counts for in `Journal.spend`. */
const PASS_IN_BYTES = 16;
/** Few loops allocate more than `prepareHeap` allows for in this many passes. It is a power of two. */
const PASSES_TO_PREPARE = 32;

function beginPass({ shell, runtime }: Context): void {
  shell.journal.spend(PASS_IN_BYTES);
  if ((runtime.passes = (runtime.passes + 1) & (PASSES_TO_PREPARE - 1)) === 0) sys.prepareHeap();
}

/** Called when the flow is not normal. Takes this loop's share of a `break` or `continue`, and says if the loop ends. */
export function endsLoop(shell: Shell): boolean {
  const { flow } = shell;
  if (flow > Flow.Continue || --shell.loopsToLeave > 0) return true;
  shell.flow = Flow.Normal;
  return flow === Flow.Break;
}

/** Runs `loop` as one more enclosing loop. */
export function asLoop(shell: Shell, construct: string, loop: Runnable): Runnable {
  return () => {
    shell.constructs.push(construct);
    shell.loopDepth++;
    try {
      return loop();
    } finally {
      shell.loopDepth--;
    }
  };
}

/** A list looks for signals after each command, so a body with none has to look for itself. */
function compileBody(context: Context, body: List): Runnable {
  if (body.items.length > 0) return compileList(context, body);
  const { shell } = context;
  return () => {
    if (sys.signalFlags[0] !== 0) shell.interpreter.handleSignals();
    return shell.flow === Flow.Normal ? (shell.status = 0) : shell.status;
  };
}

/** The words of a `for` or a `select`. */
export function compileLoopWords(shell: Shell, words: readonly Word[] | undefined): () => readonly string[] {
  return words ? compileFields(shell, words) : () => shell.parameters.positional.slice();
}

/** Compiles `for name ... in word ...`. */
export function compileFor(context: Context, node: ForCommand): Runnable {
  const { shell } = context;
  const { parameters } = shell;
  const bindings = node.names.map((name) => parameters.assignable(name));
  const words = compileLoopWords(shell, node.words);
  const body = compileBody(context, node.body);
  return asLoop(shell, 'for', () => {
    const values = words();
    const { line } = shell;
    let status = 0;
    for (let next = 0; next < values.length;) {
      shell.line = line;
      for (let index = 0; index < bindings.length; index++) {
        const value = next < values.length ? values[next++] : '';
        if (shell.options.xtrace) traceLine(shell, `${bindings[index].name}=${value}`);
        parameters.assignLoopVariable(bindings[index], value);
      }
      beginPass(context);
      status = body();
      if (shell.flow !== Flow.Normal && endsLoop(shell)) break;
    }
    return status;
  });
}

/** Compiles `for (( ...; ...; ... ))`. */
export function compileArithmeticFor(context: Context, node: ArithmeticForCommand): Runnable {
  const { shell } = context;
  const compilePart = (text: string): (() => boolean) => compileTruth(shell, text.trimStart(), (shown) => shown);
  const initial = compilePart(node.initial);
  const condition = node.condition.trim() === '' ? (): boolean => true : compilePart(node.condition);
  const step = compilePart(node.step);
  const body = compileBody(context, node.body);
  return asLoop(shell, 'for', () => {
    const { line } = shell;
    let status = 0;
    for (initial(); condition(); step()) {
      beginPass(context);
      status = body();
      if (shell.flow !== Flow.Normal && endsLoop(shell)) break;
      shell.line = line;
    }
    return status;
  });
}

/** Compiles `while` and `until`. */
export function compileWhile(context: Context, node: WhileCommand): Runnable {
  const { shell } = context;
  const { until } = node;
  const test = compileTest(context, node.condition);
  const body = compileBody(context, node.body);
  return asLoop(shell, until ? 'until' : 'while', () => {
    let status = 0;
    for (;;) {
      beginPass(context);
      const verdict = test();
      if (shell.flow !== Flow.Normal) {
        if (endsLoop(shell)) return verdict;
        continue;
      }
      if ((verdict === 0) === until) return status;
      status = body();
      if (shell.flow !== Flow.Normal && endsLoop(shell)) return status;
    }
  });
}

/** Compiles `repeat`. */
export function compileRepeat(context: Context, node: RepeatCommand): Runnable {
  const { shell } = context;
  const count = compileScalar(shell, node.count);
  const body = compileBody(context, node.body);
  return asLoop(shell, 'repeat', () => {
    let status = 0;
    for (let left = evaluateInteger(shell, count()); left > 0; left--) {
      beginPass(context);
      status = body();
      if (shell.flow !== Flow.Normal && endsLoop(shell)) break;
    }
    return status;
  });
}
