// Commands to closures.
import { type Command, type List, NOTHING, RcError, type Word } from './nodes.ts';
import { isPattern, matchesAny } from './patterns.ts';
import { compileBackground, compilePipeline } from './pipelines.ts';
import { printCommand, printList, quoteName } from './printer.ts';
import { runSubshell } from './programs.ts';
import { compileRedirections, withRedirections } from './redirections.ts';
import { compileSimple } from './simple.ts';
import { Flow, type Rc, type Runnable } from './state.ts';
import { FALSE, isTrue, TRUE } from './status.ts';
import { RcFunction } from './variables.ts';
import { compileMarked, compilePlain, compileTarget, compileWords } from './words.ts';

/** Whether a command is the `last` that its process runs, so that it needs no other. */
export type Position = 'last' | 'inner';

type Node<Kind> = Extract<Command, { kind: Kind }>;

function compileSequence(rc: Rc, nodes: readonly Command[], position: Position): Runnable {
  if (nodes.length === 0) return () => rc.finish(TRUE);
  const steps = nodes.map((node, index) => compile(rc, node, index === nodes.length - 1 ? position : 'inner'));
  return () => {
    let result = true;
    for (let index = 0; index < steps.length && rc.flow === Flow.Normal; index++) {
      result = steps[index]();
      if (rc.signalFlags[0] !== 0) rc.handleSignals();
    }
    return result;
  };
}

/** Compiles a command whose failure does not end a shell that has the `e` flag. */
function compileTest(rc: Rc, node: Command): Runnable {
  const run = compile(rc, node);
  return () => {
    rc.tests++;
    try {
      return run();
    } finally {
      rc.tests--;
    }
  };
}

/** Runs one pass of a loop, and says whether the loop goes on. */
function pass(rc: Rc, body: Runnable): boolean {
  rc.loops++;
  try {
    body();
  } finally {
    rc.loops--;
  }
  if (rc.signalFlags[0] !== 0) rc.handleSignals();
  const { flow } = rc;
  if (flow === Flow.Return) return false;
  rc.flow = Flow.Normal;
  return flow !== Flow.Break;
}

function compileFor(rc: Rc, node: Node<'for'>): Runnable {
  const [target, words, body] = [compileTarget(rc, node.name), compileWords(rc, node.words), compile(rc, node.body)];
  return () => {
    const binding = target();
    for (const element of words()) {
      rc.names.set(binding, [element]);
      if (!pass(rc, body)) break;
    }
    return isTrue(rc.status);
  };
}

function compileWhile(rc: Rc, node: Node<'while'>): Runnable {
  const [test, body] = [compileTest(rc, node.test), compile(rc, node.body)];
  return () => {
    while (test() && rc.flow === Flow.Normal && pass(rc, body));
    return isTrue(rc.status);
  };
}

function compileIf(rc: Rc, node: Node<'if'>, position: Position): Runnable {
  const test = compileTest(rc, node.test);
  const [body, otherwise] = [compile(rc, node.body, position), compile(rc, node.otherwise ?? NOTHING, position)];
  return () => {
    const result = test();
    if (rc.flow !== Flow.Normal) return result;
    return result ? body() : otherwise();
  };
}

function compilePatterns(rc: Rc, words: readonly Word[]): (subjects: List) => boolean {
  const list: Word = { kind: 'list', words };
  if (isPattern(list)) {
    const patterns = compileMarked(rc, list);
    return (subjects) => matchesAny(rc, subjects, patterns());
  }
  const texts = compilePlain(rc, list);
  return (subjects) => {
    const wanted = texts();
    for (const subject of subjects) if (wanted.includes(subject)) return true;
    return subjects.length + wanted.length === 0;
  };
}

function compileMatch(rc: Rc, node: Node<'match'>): Runnable {
  const [subject, matches] = [compileWords(rc, [node.subject]), compilePatterns(rc, node.patterns)];
  return () => {
    rc.line = node.line;
    const subjects = subject();
    if (rc.traces)
      rc.complain(printCommand({ ...node, subject: { kind: 'text', text: printList(subjects), quoted: false } }));
    return rc.finish(matches(subjects) ? TRUE : FALSE);
  };
}

function compileSwitch(rc: Rc, node: Node<'switch'>): Runnable {
  const subject = compileWords(rc, [node.subject]);
  const cases = node.cases.map(({ patterns, body }) => ({
    matches: compilePatterns(rc, patterns),
    run: compile(rc, body),
  }));
  return () => {
    const subjects = subject();
    for (const { matches, run } of cases) if (matches(subjects)) return run();
    return isTrue(rc.status);
  };
}

/** Assignments are local to the command that follows them, and last if none does. */
function onlyAssigns(node: Command): boolean {
  return node === NOTHING || (node.kind === 'assignment' && onlyAssigns(node.body));
}

function compileAssignment(rc: Rc, node: Node<'assignment'>, position: Position): Runnable {
  const [target, words] = [compileTarget(rc, node.name), compileWords(rc, [node.value])];
  const body = node.body === NOTHING ? undefined : compile(rc, node.body, position);
  const lasts = onlyAssigns(node);
  return () => {
    rc.line = node.line;
    const binding = target();
    const value = words();
    const outer = binding.value;
    if (rc.traces) rc.complain(`${quoteName(binding.name)}=${printList(value)}`);
    rc.names.set(binding, value);
    if (body === undefined) return rc.finish(TRUE);
    if (lasts) return body();
    try {
      return body();
    } finally {
      rc.names.set(binding, outer);
    }
  };
}

function compileDefinition(rc: Rc, node: Node<'function'>): Runnable {
  const words = compileWords(rc, node.names);
  return () => {
    const names = words();
    if (names.length === 0) throw new RcError('null function name');
    if (rc.traces) rc.complain(printCommand(node));
    for (const name of names) rc.define(name, node.body && new RcFunction(node.body));
    return rc.finish(TRUE);
  };
}

function inSubshell(rc: Rc, node: Command, run: Runnable): Runnable {
  return () => rc.finish(runSubshell(rc, run, () => printCommand(node)));
}

function compileRedirected(rc: Rc, node: Node<'redirected'>, position: Position): Runnable {
  const [redirect, body] = [compileRedirections(rc, node.redirections), compile(rc, node.body, 'last')];
  const run = (): boolean => withRedirections(rc, redirect, body);
  return position === 'last' ? run : inSubshell(rc, node, run);
}

export function compile(rc: Rc, node: Command, position: Position = 'inner'): Runnable {
  switch (node.kind) {
    case 'simple':
      return compileSimple(rc, node, position);
    case 'sequence':
      return compileSequence(rc, node.commands, position);
    case 'group':
      return compile(rc, node.body, position);
    case 'background':
      return compileBackground(rc, node.body);
    case 'pipeline':
      return compilePipeline(rc, node.commands, node.pipes);
    case 'subshell':
      return inSubshell(rc, node, compile(rc, node.body, 'last'));
    case 'redirected':
      return compileRedirected(rc, node, position);
    case 'not': {
      const test = compileTest(rc, node.body);
      return () => {
        const result = !test();
        if (rc.flow === Flow.Normal) rc.status = result ? TRUE : FALSE;
        return result;
      };
    }
    case '&&':
    case '||': {
      const [left, right] = [compileTest(rc, node.left), compile(rc, node.right, position)];
      const goesOn = node.kind === '&&';
      return () => (left() === goesOn && rc.flow === Flow.Normal ? right() : isTrue(rc.status));
    }
    case 'if':
      return compileIf(rc, node, position);
    case 'while':
      return compileWhile(rc, node);
    case 'for':
      return compileFor(rc, node);
    case 'switch':
      return compileSwitch(rc, node);
    case 'match':
      return compileMatch(rc, node);
    case 'assignment':
      return compileAssignment(rc, node, position);
    case 'function':
      return compileDefinition(rc, node);
  }
}
