// Redirections, pipes and subshells.
import { type Redirections, sys } from 'tzsh/module';
import { joined, textOf } from '../closures.ts';
import { type Interpreter, type Mode, notFinal, PLAIN, type Primitive } from '../interpreter.ts';
import { fail, type List, type Term } from '../values.ts';
import { leaf, type Primitives, requireCount } from './define.ts';
import { split } from './text.ts';

const openModes = new Map<string, sys.OpenFlags>([
  ['r', { read: true }],
  ['w', { write: true, create: true, truncate: true }],
  ['a', { write: true, create: true, append: true }],
  ['r+', { read: true, write: true, create: true }],
  ['w+', { read: true, write: true, create: true, truncate: true }],
  ['a+', { read: true, write: true, create: true, append: true }],
]);

function descriptor(term: Term): number {
  const text = textOf(term);
  const valid = /^\d+$/.test(text) && BigInt(text) < sys.getLimit('descriptors').soft;
  return valid ? Number(text) : fail('es:redirect', `bad file descriptor: ${text}`);
}

function redirected<Result>(
  es: Interpreter,
  mode: Mode,
  change: (changes: Redirections) => void,
  body: () => Result,
): Result {
  const changes = es.processes.shell.dialect.redirections();
  try {
    change(changes);
    return body();
  } finally {
    if (mode.final) changes.keep();
    else changes.undo();
  }
}

/** Runs a command with `target` pointed at a file that has just been opened. */
function withFile(es: Interpreter, target: number, opened: number, name: string, command: List, mode: Mode): List {
  const source = sys.moveAbove(opened, Math.max(10, target + 1), 'closeOnExec');
  if (source < 0) fail('$&openfile', `${name}: ${sys.strerror(-source)}`);
  const change = (changes: Redirections): void => {
    try {
      changes.replace(target, source);
    } finally {
      sys.close(source);
    }
  };
  return redirected(es, mode, change, () => es.run(command, mode));
}

/** Starts a subshell with its input (0) or output (1) on a pipe, and runs `body` with the other end. */
function withHelper(
  es: Interpreter,
  target: 0 | 1,
  command: List,
  body: (end: number) => List,
): [status: List, result: List] {
  const { dialect } = es.processes.shell;
  const ends = dialect.pipe();
  const job = dialect.job('helper');
  let result: List;
  try {
    redirected(
      es,
      PLAIN,
      (changes) => changes.replace(target, ends[target]),
      () => es.processes.fork(es, job, command, PLAIN),
    );
    dialect.release(ends[target]);
    result = body(ends[1 - target]);
  } finally {
    for (const end of ends) dialect.release(end);
  }
  return [es.processes.wait(job), result];
}

const substitution =
  (name: string, target: 0 | 1): Primitive =>
  (es, terms, mode) => {
    requireCount(name, terms, 3, 3, `%${name} var command command`);
    const run = (end: number): List => {
      const visible = sys.dupAbove(end, 20, 'inherit');
      try {
        return es.locally([[textOf(terms[0]), [`/dev/fd/${visible}`]]], () => es.run([terms[2]], notFinal(mode)));
      } finally {
        sys.close(visible);
      }
    };
    return withHelper(es, target, [terms[1]], run)[1];
  };

export const redirections: Primitives = {
  readfrom: substitution('readfrom', 1),
  writeto: substitution('writeto', 0),
  openfile(es, terms, mode) {
    requireCount('openfile', terms, 4, Infinity, '%openfile mode fd file cmd');
    const flags = openModes.get(textOf(terms[0])) ?? fail('$&openfile', `bad %openfile mode: ${textOf(terms[0])}`);
    const path = textOf(terms[2]);
    return withFile(es, descriptor(terms[1]), sys.open(path, flags), path, terms.slice(3), mode);
  },
  here(es, terms, mode) {
    requireCount('here', terms, 2, Infinity, '%here fd [word ...] cmd');
    return withFile(
      es,
      descriptor(terms[0]),
      sys.memfd(joined(terms.slice(1, -1), '')),
      'here document',
      terms.slice(-1),
      mode,
    );
  },
  dup(es, terms, mode) {
    requireCount('dup', terms, 3, 3, '%dup newfd oldfd cmd');
    const source = descriptor(terms[1]);
    if (!sys.isOpen(source) || sys.isCloseOnExec(source))
      fail('$&dup', `dup: ${source}: ${sys.strerror(sys.errno.EBADF)}`);
    return redirected(
      es,
      mode,
      (changes) => changes.replace(descriptor(terms[0]), source),
      () => es.run(terms.slice(2), mode),
    );
  },
  close(es, terms, mode) {
    requireCount('close', terms, 2, 2, '%close fd cmd');
    return redirected(
      es,
      mode,
      (changes) => changes.close(descriptor(terms[0])),
      () => es.run(terms.slice(1), mode),
    );
  },
  newfd() {
    let free = 3;
    while (sys.isOpen(free)) free++;
    return [String(free)];
  },
  pipe(es, terms, mode) {
    if (terms.length % 3 !== 1) fail('$&pipe', 'usage: %pipe cmd [outfd infd cmd] ...');
    const numbers = terms.map((term, at) => (at % 3 === 0 ? -1 : descriptor(term)));
    const { dialect } = es.processes.shell;
    const job = dialect.job('foreground');
    let reader: number | undefined;
    for (let at = 0; at < terms.length; at += 3) {
      const next = at + 1 < terms.length ? dialect.pipe() : undefined;
      const connect = (changes: Redirections): void => {
        if (reader !== undefined) changes.replace(numbers[at - 1], reader);
        if (next) changes.replace(numbers[at + 1], next[1]);
      };
      redirected(es, PLAIN, connect, () => es.processes.fork(es, job, [terms[at]], mode));
      if (reader !== undefined) dialect.release(reader);
      if (next) dialect.release(next[1]);
      reader = next?.[0];
    }
    return es.check(es.processes.wait(job), mode);
  },
  backquote(es, terms) {
    requireCount('backquote', terms, 1, Infinity, '%backquote separator command');
    const read = (end: number): List => {
      const text = sys.readAll(end);
      if (typeof text === 'number') fail('$&backquote', sys.strerror(-text));
      return split(text, `${textOf(terms[0])}\0`).filter((word) => word !== '');
    };
    return withHelper(es, 1, terms.slice(1), read).flat();
  },
  background(es, command, mode) {
    const job = es.processes.shell.dialect.job('background');
    const pid = es.processes.fork(es, job, ['$&openfile', 'r', '0', '/dev/null', ...command], mode);
    job.enlist();
    es.processes.background.set(pid, job);
    return [pid];
  },
  fork(es, command, mode) {
    const job = es.processes.shell.dialect.job('foreground');
    es.processes.fork(es, job, command, mode);
    return es.check(es.processes.wait(job), mode);
  },
  exec: (es, command, { checked }) => es.run(command, { checked, final: true }),
  run(es, terms, mode) {
    requireCount('run', terms, 1, Infinity, '%run file argv0 argv1 ...');
    return es.check(es.processes.runProgram(es, textOf(terms[0]), terms.slice(terms.length > 1 ? 1 : 0), mode), mode);
  },
  apids: (es) => [...es.processes.background.keys()],
  wait: leaf((words, es) => {
    requireCount('wait', words, 0, 1, 'wait [pid]');
    return es.processes.waitFor(words[0]);
  }),
};
