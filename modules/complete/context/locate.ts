// What kind of thing is to be completed at the cursor, and which stretch of the line that is.
import type { ModuleShell } from 'tzsh/module';
import { type Command, CURSOR, findCommand, nameIn, valueStart } from './command.ts';
import { findNesting } from './nesting.ts';

/** The place of a completion. Its strings are the keys of `compstate` with the same names. */
export interface Place {
  readonly context: string;
  readonly parameter: string;
  readonly redirect: string;
  readonly words: readonly string[];
  readonly current: number;
  readonly inBackquotes: boolean;
  /** The text to complete, as a range of the line. */
  readonly start: number;
  readonly end: number;
}

const NO_WORDS: Place = {
  context: 'command',
  parameter: '',
  redirect: '',
  words: [],
  current: 0,
  inBackquotes: false,
  start: 0,
  end: 0,
};

function shifted(place: Place, offset: number): Place {
  return { ...place, start: place.start + offset, end: place.end + offset };
}

function inAssignment(word: string, cursor: number): Place {
  const start = valueStart(word);
  const parameter = nameIn(word).replace(CURSOR, '');
  if (cursor < start)
    return { ...NO_WORDS, context: 'assign_parameter', parameter, start: 0, end: nameIn(word).length };
  const words = [word.slice(start, cursor) + word.slice(cursor + CURSOR.length)];
  return { ...NO_WORDS, context: 'value', parameter, words, current: 1, start, end: word.length };
}

/** The place within a word, or within an arithmetic expression if there is no `command`. */
function inWord(shell: ModuleShell, word: string, cursor: number, command: Command | undefined): Place {
  const nesting = findNesting(shell, word, cursor);
  if (nesting?.kind === 'subscript') {
    const parameter = /[\w\x80-\xff]*$/.exec(word.slice(0, nesting.start - 1))?.[0] ?? '';
    return { ...NO_WORDS, context: 'subscript', parameter, start: nesting.start, end: nesting.end };
  }
  if (nesting !== undefined) {
    const { kind, start, end } = nesting;
    const inner = word.slice(start, end);
    const place =
      kind === 'math' ? inWord(shell, inner, cursor - start, undefined) : inCommands(shell, inner, cursor - start);
    return shifted({ ...place, inBackquotes: place.inBackquotes || kind === 'backquotes' }, start);
  }
  const whole = { ...NO_WORDS, start: 0, end: word.length };
  if (command === undefined) return { ...whole, context: 'math' };
  const { kind, words, index, subject } = command;
  if (kind === 'assignment') return inAssignment(word, cursor);
  const named = kind === 'redirect' ? { redirect: subject } : { parameter: subject };
  return { ...whole, ...named, context: kind, words, current: index + 1 };
}

function inCommands(shell: ModuleShell, text: string, cursor: number): Place {
  const command = findCommand(shell, text, cursor);
  if (command === undefined) {
    return { ...NO_WORDS, context: 'command', words: [''], current: 1, start: cursor, end: cursor + CURSOR.length };
  }
  const { start, end } = command.token;
  const word = text.slice(start, end);
  if (command.kind !== 'arithmetic') return shifted(inWord(shell, word, cursor - start, command), start);
  const expression = word.slice(2, command.token.role === 'arithmetic' ? -2 : undefined);
  return shifted(inWord(shell, expression, cursor - start - 2, undefined), start + 2);
}

/** The place of the cursor in a command line, which may be unfinished or wrong. */
export function locate(shell: ModuleShell, line: string, cursor: number): Place {
  const place = inCommands(shell, line.slice(0, cursor) + CURSOR + line.slice(cursor), cursor);
  return { ...place, end: place.end - CURSOR.length };
}
