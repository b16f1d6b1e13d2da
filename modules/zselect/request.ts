// The arguments of `zselect`, in which options and descriptors mingle.
import { BuiltinError, type ModuleShell } from 'tzsh/module';

export const conditions = ['r', 'w', 'e'] as const;

/** Readable, writable, or in an exceptional state. */
export type Condition = (typeof conditions)[number];

/** A descriptor, and one thing to wait for on it. */
export interface Watch {
  readonly descriptor: number;
  readonly condition: Condition;
}

/** What one call asks for. */
export interface Request {
  readonly watches: Watch[];
  seconds: number;
  array: string;
  association: string | undefined;
}

function leadingNumber(text: string, ifNone: string, ifMore: string): number {
  const rest = text.replace(/^\d+/, '');
  if (rest === text) throw new BuiltinError(ifNone);
  if (rest !== '') throw new BuiltinError(`garbage after ${ifMore}: ${rest}`);
  return Number(text);
}

function takeValue(shell: ModuleShell, request: Request, letter: string, value: string | undefined): void {
  if (value === undefined) throw new BuiltinError(`argument expected after -${letter}`);
  if (letter === 't') request.seconds = leadingNumber(value, 'number expected after -t', '-t argument') / 100;
  else if (/^\d/.test(value) || !shell.parameters.isName(value)) throw new BuiltinError(`invalid array name: ${value}`);
  else if (letter === 'a') request.array = value;
  else request.association = value;
}

export function parseRequest(shell: ModuleShell, words: string[]): Request {
  const request: Request = { watches: [], seconds: Infinity, array: 'reply', association: undefined };
  let condition: Condition = 'r';
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    const [whole, letters = '', valued] = /^(?:-([rwe]*)([aAt])?)?/.exec(word) ?? [''];
    const rest = word.slice(whole.length);
    condition = conditions.find((letter) => letters.endsWith(letter)) ?? condition;
    if (valued !== undefined) {
      takeValue(shell, request, valued, rest || words.shift());
    } else if (rest !== '' || word === '') {
      const descriptor = leadingNumber(rest, `expecting file descriptor: ${rest}`, 'file descriptor');
      request.watches.push({ descriptor, condition });
    }
  }
  return request;
}
