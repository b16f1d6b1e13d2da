// Checks the parser and the printer against the installed zsh, on real code. Nothing in that code is run.
// Usage: npm run check-syntax -- FOLDER...

import './core-addon.ts';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { ParseError, parseProgram, plainContext, printFunction, printList, type List } from '../core/syntax/index.ts';

const SHELL_EXTENSIONS = new Set(['', '.zsh', '.sh', '.zsh-theme']);

/** Prints each file as a function, or nothing if it does not parse. The `:` keeps a lone definition from being unwrapped. */
const PRINT_WITH_ZSH = String.raw`
  fpath=($(mktemp -d))
  while IFS= read -r file; do
    { print :; <$file } >$fpath/body
    (autoload -Uz +X body && functions body)
    print -n '\0'
  done
  rm -r $fpath`;

function shellFiles(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && SHELL_EXTENSIONS.has(extname(entry.name)))
    .map((entry) => join(entry.parentPath, entry.name))
    .filter((path) => !path.includes('/.git/') && !readFileSync(path).includes(0));
}

function printedByZsh(files: readonly string[]): (string | undefined)[] {
  const input = files.map((file) => `${file}\n`).join('');
  const result = spawnSync('zsh', ['-fc', PRINT_WITH_ZSH], { input, maxBuffer: 1 << 30 });
  if (result.error) throw result.error;
  return result.stdout
    .toString('latin1')
    .split('\0')
    .map((text) => (text === '' ? undefined : text));
}

function tryParse(text: string): List | ParseError {
  try {
    return parseProgram(text, plainContext());
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
}

/** A tree without what printing is free to change: positions, `<<-`, `nocorrect`, and the spacing of alternatives. */
function essence(list: List): string {
  const dropped = new Set(['line', 'start', 'end', 'syntax', 'nocorrect', 'traced']);
  return JSON.stringify(list, (key, value: unknown) => {
    if (key === 'patterns' && Array.isArray(value)) return value.map((word: { text: string }) => word.text).join('|');
    if (key === 'body' && value instanceof Object && 'items' in value) return { kind: 'list', items: value.items };
    if (value === '<<-') return '<<';
    return dropped.has(key) ? undefined : value;
  });
}

function firstDifference(ours: string, theirs: string): string {
  let index = 0;
  while (ours[index] === theirs[index]) index++;
  const around = (text: string): string => JSON.stringify(text.slice(Math.max(0, index - 50), index + 40));
  return `\n  ${around(ours)}\n  ${around(theirs)}`;
}

/** zsh 5.9 prints a definition of several functions as `a b () {`, which only MULTI_FUNC_DEF can read. */
function inOlderForm(printed: string): string {
  return printed.replace(/^(\t+)function (.+?)(?: \(\))? \{$/gm, '$1$2 () {');
}

function findFault(file: string, expected: string | undefined): string | undefined {
  const tree = tryParse(`:\n${readFileSync(file, 'latin1')}`);
  if (tree instanceof ParseError) {
    return spawnSync('zsh', ['-fn', file]).status === 0 ? `line ${tree.line - 1}: ${tree.message}` : undefined;
  }
  if (expected === undefined) return 'accepted, but zsh rejects it';
  const printed = inOlderForm(printFunction('body', tree, []));
  const again = tryParse(printList(tree));
  if (again instanceof ParseError) return `its printed form fails at line ${again.line}: ${again.message}`;
  if (essence(again) !== essence(tree))
    return `its printed form is another tree${firstDifference(essence(again), essence(tree))}`;
  if (`${printed}\n` !== inOlderForm(expected)) return `printed differently${firstDifference(printed, expected)}`;
  return undefined;
}

const files = process.argv.slice(2).flatMap(shellFiles);
const expected = printedByZsh(files);
let faults = 0;
for (const [index, file] of files.entries()) {
  const fault = findFault(file, expected[index]);
  if (fault === undefined) continue;
  faults++;
  console.log(`${file}: ${fault}`);
}
console.log(`${files.length - faults} of ${files.length} files agree`);
process.exitCode = faults > 0 || files.length === 0 ? 1 : 0;
