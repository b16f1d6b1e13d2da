// Definitions written as `compctl` would read them.
import type { ModuleShell } from 'tzsh/module';
import { type Case, type Definition, FLAG_LETTERS, type Request, type Test, VALUE_NAMES } from './definitions.ts';

function requestWords(shell: ModuleShell, { flags, values, history }: Request): string[] {
  const letters = [...FLAG_LETTERS].filter((letter) => flags.has(letter)).join('');
  const words = letters === '' ? [] : [`-${letters}`];
  for (const letter of Object.keys(VALUE_NAMES)) {
    const value = values[letter];
    if (value !== undefined) words.push(letter === 't' ? `-t${value}` : `-${letter} ${shell.quoting.quote(value)}`);
  }
  if (history !== undefined) words.push(`-H ${history.lines} ${shell.quoting.quote(history.pattern)}`);
  return words;
}

function testText({ letter, brackets }: Test): string {
  const escape = (part: string, index: number): string =>
    part.replace(index === 0 && !'sSq'.includes(letter) ? /[\],]/g : /\]/g, '\\$&');
  return letter + brackets.map((parts) => `[${parts.map(escape).join(',')}]`).join('');
}

function caseWords(shell: ModuleShell, { condition, request }: Case, index: number): string[] {
  const pattern = condition.map((tests) => tests.map(testText).join(' ')).join(' , ');
  return [index === 0 ? '-x' : '-', shell.quoting.quote(pattern, 'single'), ...requestWords(shell, request)];
}

/** The options of a definition. Only the `command` form ends each list of cases, and so can be read back. */
export function definitionWords(shell: ModuleShell, definition: Definition, form: 'command' | 'brief'): string[] {
  const words = definition.alternatives.flatMap(({ request, cases }, index) => [
    ...(index > 0 ? ['+'] : []),
    ...requestWords(shell, request),
    ...cases.flatMap((each, place) => caseWords(shell, each, place)),
    ...(cases.length > 0 && form === 'command' ? ['--'] : []),
  ]);
  return definition.fallsBack ? [...words, '+'] : words;
}
