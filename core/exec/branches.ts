// `if`, `case`, `always` and `(( ))`.
import { compileArithmeticTest } from '../arith/index.ts';
import {
  compileArithmeticSource,
  compilePatternSource,
  compilePatternWord,
  compileScalar,
  expandText,
} from '../expand/index.ts';
import { compilePattern, type Pattern } from '../pattern/index.ts';
import { Flow, type Runnable, type Shell, ShellError } from '../state/index.ts';
import type { ArithmeticCommand, CaseClause, CaseCommand, IfCommand, TryCommand } from '../syntax/index.ts';
import { compileList, compileTest } from './list.ts';
import { failCommand } from './recovery.ts';
import type { Context } from './runtime.ts';
import { traceLine } from './trace.ts';

/** Compiles `if`. */
export function compileIf(context: Context, node: IfCommand): Runnable {
  const { shell } = context;
  const clauses = node.clauses.map((clause, index) => ({
    test: compileTest(context, clause.condition),
    body: compileList(context, clause.body),
    testing: index === 0 ? 'if' : 'elif',
    running: index === 0 ? 'then' : 'elif-then',
  }));
  const otherwise = node.otherwise && compileList(context, node.otherwise);
  return () => {
    const { constructs } = shell;
    const top = constructs.push('if') - 1;
    for (let index = 0; index < clauses.length; index++) {
      const clause = clauses[index];
      constructs[top] = clause.testing;
      const status = clause.test();
      if (shell.flow !== Flow.Normal) return status;
      if (status !== 0) continue;
      constructs[top] = clause.running;
      return clause.body();
    }
    constructs[top] = 'else';
    return otherwise ? otherwise() : 0;
  };
}

function matchesAny(patterns: readonly (() => Pattern)[], subject: string): boolean {
  for (let index = 0; index < patterns.length; index++) if (patterns[index]().test(subject)) return true;
  return false;
}

function matchesTraced(shell: Shell, clause: CaseClause, subject: string): boolean {
  const tried: string[] = [];
  const matched = clause.patterns.some((word) => {
    const source = compilePatternSource(shell, word)();
    tried.push(source);
    return compilePattern(shell, source).test(subject);
  });
  traceLine(shell, `case ${subject} (${tried.join(' | ')})`);
  return matched;
}

/** Compiles `case`. */
export function compileCase(context: Context, node: CaseCommand): Runnable {
  const { shell } = context;
  const expandSubject = compileScalar(shell, node.subject);
  const clauses = node.clauses.map((clause) => ({
    node: clause,
    patterns: clause.patterns.map((word) => compilePatternWord(shell, word)),
    body: compileList(context, clause.body),
  }));
  return () => {
    const subject = expandSubject();
    shell.constructs.push('case');
    let status = 0;
    let fallingThrough = false;
    for (let index = 0; index < clauses.length; index++) {
      const clause = clauses[index];
      if (!fallingThrough) {
        const matched = shell.options.xtrace
          ? matchesTraced(shell, clause.node, subject)
          : matchesAny(clause.patterns, subject);
        if (!matched) continue;
      }
      status = clause.body();
      if (shell.flow !== Flow.Normal || clause.node.terminator === ';;') break;
      fallingThrough = clause.node.terminator === ';&';
    }
    return status;
  };
}

/** The flow to go on with after an `always` block, which may have cleared or set the two flags. */
function flowAfterAlways(shell: Shell, before: Flow): Flow {
  if (shell.tryBlockInterrupt !== 0) return Flow.Interrupt;
  if (shell.tryBlockError !== 0) return Flow.Error;
  const pending = before === Flow.Error || before === Flow.Interrupt ? Flow.Normal : before;
  const own = shell.flow === Flow.Error ? Flow.Normal : shell.flow;
  return Math.max(pending, own);
}

/** Compiles `{ ... } always { ... }`. */
export function compileTry(context: Context, node: TryCommand): Runnable {
  const { shell, runtime } = context;
  const body = compileList(context, node.body);
  const always = compileList(context, node.always);
  return () => {
    const top = shell.constructs.push('cursh') - 1;
    const ending = body();
    const { flow, loopsToLeave, tryBlockError, tryBlockInterrupt } = shell;
    if (flow === Flow.Abandon || (flow === Flow.Exit && shell.functionDepth === runtime.baseFunctionDepth))
      return ending;
    const status = flow === Flow.Error ? ending || 1 : ending;
    shell.constructs[top] = 'always';
    shell.journal.remember(shell, 'tryBlockError');
    shell.journal.remember(shell, 'tryBlockInterrupt');
    shell.tryBlockError = Number(flow === Flow.Error);
    shell.tryBlockInterrupt = Number(flow === Flow.Interrupt);
    shell.flow = Flow.Normal;
    shell.status = status;
    always();
    if (shell.flow < Flow.Exit) shell.flow = flowAfterAlways(shell, flow);
    if (loopsToLeave > 0) shell.loopsToLeave = loopsToLeave;
    shell.tryBlockError = tryBlockError;
    shell.tryBlockInterrupt = tryBlockInterrupt;
    return status;
  };
}

/** Compiles arithmetic text to its truth. Under XTRACE, `show` words the trace of the text after substitution. */
export function compileTruth(shell: Shell, text: string, show: (text: string) => string): () => boolean {
  const expression = /[$`"\\]/.test(text) ? compileArithmeticSource(shell, text) : undefined;
  const test = expression ? (): boolean => expression().test() : compileArithmeticTest(shell, text);
  return () => {
    if (!shell.options.xtrace) return test();
    const substituted = expandText(shell, text);
    traceLine(shell, show(substituted));
    return compileArithmeticTest(shell, substituted)();
  };
}

/** Compiles `(( ))`, in which an error is status 2 and no more. */
export function compileArithmeticCommand({ shell }: Context, node: ArithmeticCommand): Runnable {
  const test = compileTruth(shell, node.text, (text) => `(( ${text} ))`);
  return () => {
    try {
      return test() ? 0 : 1;
    } catch (error) {
      if (!(error instanceof ShellError) || error.constructor !== ShellError) throw error;
      failCommand(shell, error);
      return 2;
    }
  };
}
