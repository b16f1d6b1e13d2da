// Words to closures that give lists.
import { sys } from 'tzsh/module';
import { compile } from './commands.ts';
import { type List, RcError, type Word } from './nodes.ts';
import { glob, isPattern } from './patterns.ts';
import { printCommand } from './printer.ts';
import type { Rc } from './state.ts';
import { type Binding, EMPTY } from './variables.ts';

export type Expansion = () => List;

const NUMBER = /^\d+$/;
const FIRST_BRANCH_DESCRIPTOR = 10;

function concatenate(left: List, right: List): List {
  if (left.length === 1 && right.length === 1) return [left[0] + right[0]];
  if (left.length === 0 || right.length === 0) return left.length === 0 ? right : left;
  if (left.length === right.length) return left.map((text, index) => text + right[index]);
  if (left.length === 1) return right.map((text) => left[0] + text);
  if (right.length === 1) return left.map((text) => text + right[0]);
  throw new RcError('bad concatenation');
}

function flatten(list: List): List {
  return list.length > 1 ? [list.join(' ')] : list;
}

function joined(parts: readonly Expansion[]): Expansion {
  return parts.reduce((left, right) => () => concatenate(left(), right()));
}

function listed(parts: readonly Expansion[]): Expansion {
  if (parts.length <= 1) return parts[0] ?? (() => EMPTY);
  return () => {
    const list: string[] = [];
    for (let index = 0; index < parts.length; index++) {
      const elements = parts[index]();
      for (let at = 0; at < elements.length; at++) list.push(elements[at]);
    }
    return list;
  };
}

function nameIn(list: List): string {
  if (list.length !== 1) throw new RcError(list.length === 0 ? 'null variable name' : 'multi-word variable name');
  if (list[0] === '') throw new RcError('zero-length variable name');
  return list[0];
}

/** What reads the variable `name`. */
export function readerOf(rc: Rc, name: string): Expansion {
  if (name === 'status') return () => rc.status;
  if (name === 'apids') return () => [...rc.children.keys()];
  if (name !== '0' && NUMBER.test(name)) {
    const index = Number(name) - 1;
    return () => (index >= 0 && index < rc.arguments.value.length ? [rc.arguments.value[index]] : EMPTY);
  }
  const binding = rc.names.bind(name);
  return () => binding.value;
}

function compileVariable(rc: Rc, name: Word): Expansion {
  if (name.kind === 'text' && name.text !== '') return readerOf(rc, name.text);
  const names = compilePlain(rc, name);
  return () => readerOf(rc, nameIn(names()))();
}

/** Compiles the name of a variable that is assigned to. */
export function compileTarget(rc: Rc, word: Word): () => Binding {
  const names = compilePlain(rc, word);
  const find = (): Binding => {
    const name = nameIn(names());
    if (NUMBER.test(name)) throw new RcError('numeric variable name');
    if (name.includes('=')) throw new RcError("'=' in variable name");
    return rc.names.bind(name);
  };
  let binding: Binding | undefined;
  return word.kind === 'text' ? () => (binding ??= find()) : find;
}

function select(list: List, subscripts: List): List {
  const selected: string[] = [];
  for (const subscript of subscripts) {
    if (!NUMBER.test(subscript)) throw new RcError('bad subscript');
    const element: string | undefined = list[Number(subscript) - 1];
    if (element !== undefined) selected.push(element);
  }
  return selected;
}

function split(text: string, separators: List): List {
  const members = separators.join('').replace(/[\\\]^-]/g, '\\$&');
  return text.replaceAll('\0', '').match(new RegExp(`[^${members}]+`, 'g')) ?? EMPTY;
}

function compileBackquote(rc: Rc, word: Extract<Word, { kind: 'backquote' }>): Expansion {
  const separators = word.separators ? compilePlain(rc, word.separators) : readerOf(rc, 'ifs');
  const body = rc.inChild(compile(rc, word.body, 'last'));
  const outcome = rc.names.bind('bqstatus');
  return () => {
    const chosen = separators();
    const { text, status } = rc.shell.dialect.capture(body);
    outcome.value = [String(status)];
    rc.handleSignals();
    if (status !== 0 && rc.exitsOnFailure) rc.finish(outcome.value);
    return split(text, chosen);
  };
}

function compileBranch(rc: Rc, word: Extract<Word, { kind: 'process' }>): Expansion {
  const { dialect } = rc.shell;
  const run = compile(rc, word.body, 'last');
  const body = rc.inChild(() => {
    rc.closeBranches(0);
    run();
  });
  return () => {
    const [reader, writer] = dialect.pipe();
    const [ours, theirs] = word.operator === '<' ? [reader, writer] : [writer, reader];
    const scope = dialect.redirections();
    try {
      scope.replace(word.operator === '<' ? 1 : 0, theirs);
      dialect.job('helper').fork(body, () => printCommand(word.body));
      rc.branches.push(sys.dupAbove(ours, FIRST_BRANCH_DESCRIPTOR, 'inherit'));
      return [`/dev/fd/${rc.branches.at(-1)}`];
    } finally {
      scope.undo();
      dialect.release(reader);
      dialect.release(writer);
    }
  };
}

/** Compiles a word whose metacharacters stand for themselves. */
export function compilePlain(rc: Rc, word: Word): Expansion {
  switch (word.kind) {
    case 'text': {
      const list = [word.text];
      return () => list;
    }
    case 'variable': {
      const value = compileVariable(rc, word.name);
      const subscripts = word.subscripts && compileWords(rc, word.subscripts);
      return subscripts ? () => select(value(), subscripts()) : value;
    }
    case 'count': {
      const value = compileVariable(rc, word.name);
      return () => [String(value().length)];
    }
    case 'flat': {
      const value = compileVariable(rc, word.name);
      return () => flatten(value());
    }
    case 'concatenation':
      return joined(word.parts.map((part) => compilePlain(rc, part)));
    case 'list':
      return listed(word.words.map((part) => compilePlain(rc, part)));
    case 'backquote':
      return compileBackquote(rc, word);
    case 'process':
      return compileBranch(rc, word);
  }
}

/** Compiles a word to give patterns. */
export function compileMarked(rc: Rc, word: Word): Expansion {
  if (word.kind === 'concatenation') return joined(word.parts.map((part) => compileMarked(rc, part)));
  if (word.kind === 'list') return listed(word.words.map((part) => compileMarked(rc, part)));
  if (word.kind === 'text') {
    const list = [word.quoted ? rc.wildcards.quote(word.text) : word.text.replaceAll('\\', '\\\\')];
    return () => list;
  }
  const value = compilePlain(rc, word);
  return () => value().map(rc.wildcards.quote);
}

/** Compiles words, with their patterns matched against files. */
export function compileWords(rc: Rc, words: readonly Word[]): Expansion {
  const compileOne = (word: Word): Expansion => {
    if (word.kind === 'list') return compileWords(rc, word.words);
    if (!isPattern(word)) return compilePlain(rc, word);
    const patterns = compileMarked(rc, word);
    return () => patterns().flatMap((marked) => glob(rc, marked));
  };
  return listed(words.map(compileOne));
}

/** Whether expanding a word may run commands. */
export function embedsCode(word: Word): boolean {
  if (word.kind === 'text') return false;
  if (word.kind === 'list') return word.words.some(embedsCode);
  if (word.kind === 'concatenation') return word.parts.some(embedsCode);
  if (word.kind === 'variable' && word.subscripts?.some(embedsCode)) return true;
  return 'name' in word ? embedsCode(word.name) : true;
}
