// Filename expansion: a leading `~` or `=`, on source in which a backslash quotes the next byte.
import { escapePattern, indexOfUnquoted, unescapePattern } from '../pattern/index.ts';
import { callDirectoryNamers, Directories, type Shell, ShellError } from '../state/index.ts';
import * as sys from '../sys/index.ts';

/**
 * Where a word stands. In an `assignment`, what follows each colon is expanded too. An `argument` is a word whose part
 * after the first `=` is expanded as an assignment.
 */
export type FilenamePlace = 'word' | 'assignment' | 'argument';

const NAME = /(?:\\?[\w.\x80-\xff+-])*/y;
const STACK_ENTRY = /^(?:[-+]\d+|\d\d?)$/;

/** A directory or command's path, and the end of the source that it replaces. */
type Replacement = [path: string, end: number];

function unmatched(shell: Shell, message: string): undefined {
  if (shell.options.nomatch && shell.options.exec) throw new ShellError(message);
  return undefined;
}

function directoryNamed(shell: Shell, name: string): string | undefined {
  if (name === '') return shell.parameters.specialText('HOME');
  const directories = shell.service(Directories);
  if (name === '+') return directories.logical;
  if (name === '-') return directories.previous;
  if (STACK_ENTRY.test(name)) {
    return directories.list()[directories.indexOf(name)] ?? unmatched(shell, 'not enough directory stack entries.');
  }
  if (name.includes('+')) return undefined;
  return directories.lookUp(name) ?? unmatched(shell, `no such user or named directory: ${name}`);
}

function dynamicDirectory(shell: Shell, source: string, start: number): Replacement | undefined {
  const close = indexOfUnquoted(source, ']', start);
  if (close < 0) return undefined;
  const name = unescapePattern(source.slice(start + 2, close));
  const path = callDirectoryNamers(shell, 'n', name)?.[0] ?? unmatched(shell, `no directory expansion: ~[${name}]`);
  return path === undefined ? undefined : [path, close + 1];
}

function directory(shell: Shell, source: string, start: number, place: FilenamePlace): Replacement | undefined {
  if (source[start + 1] === '[') return dynamicDirectory(shell, source, start);
  NAME.lastIndex = start + 1;
  const name = NAME.exec(source)?.[0] ?? '';
  const end = start + 1 + name.length;
  const next = source[end];
  if (next !== undefined && next !== '/' && next !== '(' && !(next === ':' && place !== 'word')) return undefined;
  const path = directoryNamed(shell, unescapePattern(name));
  return path === undefined ? undefined : [path, end];
}

function programNamed(shell: Shell, name: string): string | undefined {
  const path = shell.interpreter.findProgram(name);
  if (path === undefined || !name.includes('/')) return path;
  return sys.access(path, 'execute') === 0 && sys.fileType(path) === 'file' ? path : undefined;
}

function command(shell: Shell, source: string, start: number, place: FilenamePlace): Replacement | undefined {
  const stops = [
    indexOfUnquoted(source, '(', start),
    place === 'word' && !shell.options.magicEqualSubst ? -1 : source.indexOf(':', start),
  ];
  const end = Math.min(source.length, ...stops.filter((stop) => stop >= 0));
  if (!shell.options.equals || end === start + 1) return undefined;
  const name = unescapePattern(source.slice(start + 1, end));
  const path = programNamed(shell, name) ?? unmatched(shell, `${name} not found`);
  return path === undefined ? undefined : [path, end];
}

function replacementAt(shell: Shell, source: string, start: number, place: FilenamePlace): Replacement | undefined {
  if (source[start] === '~') return directory(shell, source, start, place);
  return source[start] === '=' ? command(shell, source, start, place) : undefined;
}

function expandList(shell: Shell, source: string): string {
  let expanded = '';
  let copied = 0;
  let start = 0;
  do {
    const replacement = replacementAt(shell, source, start, 'assignment');
    if (replacement !== undefined) {
      expanded += source.slice(copied, start) + escapePattern(replacement[0]);
      copied = start = replacement[1];
    }
    start = source.indexOf(':', start) + 1;
  } while (start > 0);
  return expanded + source.slice(copied);
}

/** Expands `~` and `=`, from source to source. */
export function expandFilename(shell: Shell, source: string, place: FilenamePlace = 'word'): string {
  if (place === 'assignment') return expandList(shell, source);
  const replacement = replacementAt(shell, source, 0, 'word');
  const word = replacement === undefined ? source : escapePattern(replacement[0]) + source.slice(replacement[1]);
  const value = place === 'argument' ? indexOfUnquoted(word, '=', word[0] === '=' ? 1 : 0) + 1 : 0;
  return value === 0 ? word : word.slice(0, value) + expandList(shell, word.slice(value));
}
