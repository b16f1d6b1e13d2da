// Reading commands and running them: from text, from a descriptor, and at the prompt.
import { sys } from 'tzsh/module';
import { compile } from './commands.ts';
import { type Command, NOTHING } from './nodes.ts';
import { Parser } from './parser.ts';
import { printCommand } from './printer.ts';
import { linesOf, type Source } from './scanner.ts';
import { Flow, type Rc } from './state.ts';
import { FALSE } from './status.ts';

/** Shows a prompt and reads a line. */
export type Prompter = (prompt: string, previousLines: string) => string | undefined;

/** The lines of a descriptor. It is never read past a line, since the commands may share it. */
export function linesFrom(rc: Rc, descriptor: number): Source {
  return () => {
    sys.setBlocking(descriptor, 'blocking');
    const line = rc.shell.descriptors.readLine(descriptor);
    return typeof line === 'string' ? `${line}\n` : undefined;
  };
}

export function plainPrompter(rc: Rc, source: Source): Prompter {
  return (prompt) => {
    rc.shell.descriptors.write(2, prompt);
    return source();
  };
}

function parserOf(rc: Rc, source: Source): Parser {
  return new Parser(() => {
    const line = source();
    if (line !== undefined && rc.flags.has('v')) rc.shell.descriptors.write(2, line);
    if (!line?.includes('\0')) return line;
    rc.complain('rc: warning: null character ignored');
    return line.replaceAll('\0', '') || '\n';
  });
}

function execute(rc: Rc, command: Command): void {
  if (command === NOTHING) return;
  const kept = rc.branches.length;
  try {
    if (!rc.flags.has('n')) compile(rc, command)();
    else if (rc.traces) rc.complain(printCommand(command));
  } finally {
    rc.closeBranches(kept);
  }
  if (rc.signalFlags[0] !== 0) rc.handleSignals();
}

/** Runs commands to the end of their source. An error is thrown. */
export function runAll(rc: Rc, source: Source): void {
  const parser = parserOf(rc, source);
  for (let command; rc.flow === Flow.Normal && (command = parser.next());) execute(rc, command);
}

/** Runs a script that is open on a held descriptor, and closes that. */
export function runFile(rc: Rc, descriptor: number, manner: 'interactive' | 'batch'): void {
  try {
    if (manner === 'interactive') return interact(rc, plainPrompter(rc, linesFrom(rc, descriptor)));
    const text = rc.shell.descriptors.readAll(descriptor);
    if (typeof text === 'string') runAll(rc, linesOf(text));
    else rc.status = rc.complainOf(rc.zero.value[0], text);
  } finally {
    rc.shell.dialect.release(descriptor);
  }
}

/** Gives the line editor the commands in the file `$history`. */
export function loadHistory(rc: Rc): void {
  const [path] = rc.names.get('history');
  const text = path && sys.fileType(path) === 'file' ? sys.readFile(path) : '';
  if (typeof text === 'string') for (const line of text.split('\n')) if (line) rc.shell.history.add(line);
}

function record(rc: Rc, text: string): void {
  if (text.trim() === '') return;
  rc.shell.history.add(text.replace(/\n$/, ''));
  const [path] = rc.names.get('history');
  if (path === undefined) return;
  const descriptor = sys.open(path, { write: true, create: true, append: true, mode: 0o600 });
  if (descriptor < 0) return void rc.complainOf(path, descriptor);
  sys.write(descriptor, text);
  sys.close(descriptor);
}

/** Runs `body`, and lets neither an error nor Ctrl-C go further. */
export function attempt(rc: Rc, body: () => void): void {
  const finished = rc.shell.dialect.attempt(() => {
    try {
      body();
    } catch (error) {
      rc.report(error);
    }
  });
  if (!finished && rc.status.at(-1) !== 'sigint') rc.status = FALSE;
}

/** Prompts for commands and runs them, to the end of the input. */
export function interact(rc: Rc, ask: Prompter): void {
  let typed = '';
  let ended = false;
  const parser = parserOf(rc, () => {
    const line = ask(rc.names.get('prompt')[typed === '' ? 0 : 1] ?? '', typed);
    typed += line ?? '';
    return line;
  });
  const step = (): void => {
    let command: Command | undefined;
    try {
      command = parser.next();
    } finally {
      parser.discardLine();
      record(rc, typed);
    }
    ended = command === undefined;
    if (command) execute(rc, command);
  };
  while (!ended && rc.flow === Flow.Normal) {
    typed = '';
    attempt(rc, () => rc.handleSignals());
    attempt(rc, () => rc.callHook('prompt'));
    attempt(rc, step);
  }
}

/** The editor may accept several lines at once. This hands them out singly. */
export function lineByLine(ask: Prompter): Prompter {
  let rest = linesOf('');
  return (prompt, previousLines) => rest() ?? (rest = linesOf(ask(prompt, previousLines) ?? ''))();
}
