// Where commands come from, and the loops that read and run them.
import { type DialectStart, sys } from 'tzsh/module';
import { type Interpreter, PLAIN } from './interpreter.ts';
import { parseLine } from './syntax/parser.ts';
import { linesOf, ParseError } from './syntax/scanner.ts';
import { fragment, isEmpty } from './syntax/tree.ts';
import { carriedBy, Exception, exceptionOf, fail, type List, TRUE } from './values.ts';

export interface Input {
  readonly name: string;
  /** The letters of the options that apply to it, among `einvx`. */
  readonly flags: string;
  readonly read: DialectStart['readLine'];
  line: number;
}

export function fileInput(path: string, flags: string): Input {
  const text = sys.readFile(path);
  if (typeof text === 'number') fail('$&dot', `${path}: ${sys.strerror(-text)}`);
  return { name: path, flags, read: linesOf(text), line: 0 };
}

/** A line of standard input, with its newline if it has one. */
export function readLine(es: Interpreter): string | undefined {
  for (let line = ''; ; es.processes.signals.raise()) {
    const { text, ending } = sys.readLine(0);
    line += text;
    if (ending === 'delimiter') return `${line}\n`;
    if (ending === 'end') return line || undefined;
    if (ending !== -sys.errno.EINTR) fail('$&read', sys.strerror(-ending));
  }
}

/** The next command as a fragment, or nothing for a blank line. */
export function parse(es: Interpreter, input: Input, prompts: readonly string[]): List {
  let typed = '';
  const source = (): string | undefined => {
    const line = input.read(prompts[typed === '' ? 0 : 1] ?? '', typed);
    if (line === undefined) return undefined;
    input.line++;
    typed += line;
    if (input.flags.includes('v')) sys.write(2, line);
    if (line.includes('\0')) sys.write(2, `warning: ${input.name}:${input.line}: null character ignored\n`);
    return line.replaceAll('\0', '');
  };
  try {
    const tree = parseLine(source);
    if (!tree) throw new Exception(['eof']);
    return isEmpty(tree) ? [] : [{ code: fragment(tree), scope: undefined }];
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return fail('$&parse', input.flags.includes('i') ? error.message : `${input.name}:${input.line}: ${error.message}`);
  } finally {
    const record = input.flags.includes('i') && typed.trim() !== '' ? es.lookUp('fn-%write-history') : [];
    if (record.length > 0) es.run([...record, typed.replace(/\n$/, '')]);
  }
}

export function runInput(es: Interpreter, input: Input): List {
  const has = (letter: string): boolean => input.flags.includes(letter);
  const runner = es.lookUp(`fn-%${has('n') ? 'noeval' : 'eval'}-${has('x') ? 'print' : 'noprint'}`);
  const dispatch = has('e') ? [...es.lookUp('fn-%exit-on-false'), ...runner] : runner;
  const outer = es.input;
  es.input = input;
  try {
    return es.locally([['fn-%dispatch', dispatch]], () => es.run([has('i') ? '%interactive-loop' : '%batch-loop']));
  } finally {
    es.input = outer;
  }
}

const dispatch = (es: Interpreter, command: List): List => es.run([...es.lookUp('fn-%dispatch'), ...command], PLAIN);

export function batchLoop(es: Interpreter): List {
  let result = TRUE;
  try {
    for (;;) {
      const command = es.run(['%parse']);
      if (command.length > 0) result = dispatch(es, command);
    }
  } catch (thrown) {
    carriedBy('eof', thrown);
    return result;
  }
}

export function interactiveLoop(es: Interpreter): List {
  let result = TRUE;
  let ending: List | undefined;
  const guarded = (step: () => void): void => {
    es.processes.shell.dialect.attempt(() => {
      try {
        step();
      } catch (thrown) {
        const exception = exceptionOf(thrown);
        if (exception[0] === 'eof' || exception[0] === 'exit') ending = exception;
        else if (exception[0] !== 'signal' || exception[1] !== 'sigint') es.processes.report(exception);
      }
    });
  };
  while (!ending) {
    // A %prompt that fails must not keep the user from typing its repair.
    if (es.variables.has('fn-%prompt')) guarded(() => es.run(['%prompt']));
    guarded(() => {
      const command = es.run([es.variables.has('fn-%parse') ? '%parse' : '$&parseinput', ...es.lookUp('prompt')]);
      if (command.length > 0) result = dispatch(es, command);
    });
  }
  if (ending[0] === 'exit') throw new Exception(ending);
  return result;
}
