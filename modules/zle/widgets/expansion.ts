// Expanding and correcting the word under the cursor.
import { isShellUnwinding, type LineToken } from 'tzsh/module';
import { listInColumns } from '../display/columns.ts';
import type { LineEditor } from '../editor.ts';
import { FAILED, HARMLESS, statusOf, type WidgetGroup } from './definition.ts';
import { insertTyped } from './insertion.ts';

const BEFORE_COMMAND = /^(?:[;&|(){!]+|if|then|elif|else|while|until|do|time|coproc|nocorrect)$/;
const ASSIGNMENT = /^[A-Za-z_]\w*(?:\[.*\])?\+?=/;
const REDIRECTION = /^\d*(?:[<>]+[&|!-]*|&>+[|!]?)$/;

/** The tokens up to the one that the cursor is in or just after. */
function tokensToCursor({ shell, line }: LineEditor): LineToken[] {
  return shell.editing
    .tokens(line.text)
    .filter(({ start, text }) => start < line.cursor || (start === line.cursor && /^[^;&|)]/.test(text)));
}

function currentWord(editor: LineEditor): LineToken | undefined {
  const word = tokensToCursor(editor).at(-1);
  return word && word.end >= editor.line.cursor ? word : undefined;
}

/** The name of the command that the cursor is in, or of the last one before it. */
export function commandWord(editor: LineEditor): LineToken | undefined {
  let command: LineToken | undefined;
  let expects: 'command' | 'target' | 'argument' = 'command';
  for (const token of tokensToCursor(editor)) {
    if (/^[;&|]+$/.test(token.text)) expects = 'command';
    else if (expects === 'target') expects = 'command';
    else if (expects === 'argument' || BEFORE_COMMAND.test(token.text) || ASSIGNMENT.test(token.text)) continue;
    else if (REDIRECTION.test(token.text)) expects = 'target';
    else [command, expects] = [token, 'argument'];
  }
  return command;
}

/** What `expand` gives, or undefined if the shell finds fault with the text. Unfinished text is no error here. */
function quietly<Result>({ shell }: LineEditor, expand: () => Result): Result | undefined {
  try {
    return expand();
  } catch (thrown) {
    if (!isShellUnwinding(thrown) || shell.editing.stopped === 'exit') throw thrown;
    shell.editing.resume();
    return undefined;
  }
}

/** Expands the line's `!` references. False if that changes nothing. */
export function expandHistory(editor: LineEditor): boolean {
  const { line, shell, previousLines } = editor;
  const [bang = '!', hat = '^'] = shell.parameters.get('histchars') ?? '';
  if (!shell.options.current.bangHist || (!line.text.includes(bang) && !line.text.startsWith(hat))) return false;
  const expanded = quietly(editor, () => shell.history.expand(line.text, previousLines));
  if (expanded === undefined || expanded === line.text) return false;
  const tail = line.text.slice(line.cursor);
  const head = (): string =>
    quietly(editor, () => shell.history.expand(line.text.slice(0, line.cursor), previousLines)) ?? expanded;
  line.set(expanded, expanded.endsWith(tail) ? expanded.length - tail.length : head().length);
  return true;
}

/** The words that a word expands to, quoted; undefined if it stays as it is. */
function expansionsOf(editor: LineEditor, text: string): string[] | undefined {
  const { shell } = editor;
  const words = quietly(editor, () => editor.withParameters(() => shell.expansion.word(text)));
  if (words === undefined || words.join('') === '') return undefined;
  const plain = shell.quoting.unquote(text);
  const named = text.startsWith('~')
    ? quietly(editor, () => shell.expansion.filename(shell.patterns.escape(plain).replace(/^\\~/, '~')))
    : undefined;
  if (words.length === 1 && (words[0] === plain || words[0] === named)) return undefined;
  return words.map((word) => shell.quoting.quote(word, 'backslash'));
}

/** Whether a word is plain text after a parameter, as `$HOME/di` is. */
function followsParameter(text: string): boolean {
  const rest = text.replace(/\\[^]|'[^']*'|"[^"]*"?/g, '_');
  const plain = rest.replace(/\$(?:\w+|\{[^{}]*\}(?!$))/g, '');
  return plain !== rest && !/[$`*?[{(<]/.test(plain);
}

/** Whether a word is better completed than expanded, though it could be. */
function awaitsCompletion({ shell }: LineEditor, text: string): boolean {
  if (/^(?:~[^/]*|=\w*)$/.test(text))
    return !text.startsWith('=') || shell.tables.commands().get(text.slice(1)) === undefined;
  const name = /\$\{?(\w*)$/.exec(text)?.[1];
  if (name === undefined) return followsParameter(text) || (shell.options.current.globComplete && !/[$`]/.test(text));
  const others = shell.parameters.names().filter((other) => other.startsWith(name));
  return !others.includes(name) || (others.length > 1 && !shell.options.current.recExact);
}

/** Replaces the current word, or its part before the cursor, with its expansion. False if there is none. */
export function expandWord(editor: LineEditor, how: 'always' | 'tentative' | 'prefix'): boolean {
  const { line } = editor;
  const word = currentWord(editor);
  if (word === undefined) return false;
  const isAssignment = (commandWord(editor)?.start ?? Infinity) > word.start;
  const start = word.start + ((isAssignment && ASSIGNMENT.exec(word.text)?.[0].length) || 0);
  const end = how === 'prefix' ? line.cursor : word.end;
  const text = line.text.slice(start, end);
  if (!/[$`*?[{~=^#(<]/.test(text) || (how !== 'always' && awaitsCompletion(editor, text))) return false;
  const words = expansionsOf(editor, text);
  if (words === undefined) return false;
  const replacement = words.join(' ') + (words.length > 1 ? ' ' : '');
  editor.suffix.retain();
  editor.completer?.invalidate();
  line.replace(start, end, replacement);
  line.cursor = start + replacement.length;
  return true;
}

function listExpansions(editor: LineEditor): number | void {
  const word = currentWord(editor);
  const words = word && expansionsOf(editor, word.text);
  if (words === undefined) return FAILED;
  listInColumns(editor, words);
}

function replaceToken(
  { line }: LineEditor,
  token: LineToken | undefined,
  replace: (text: string) => string | undefined,
): number | void {
  const text = token && replace(token.text);
  if (token === undefined || text === undefined) return FAILED;
  const cursor = Math.max(line.cursor, token.end) + text.length - (token.end - token.start);
  line.replace(token.start, token.end, text);
  line.cursor = cursor;
}

function spellWord(editor: LineEditor): number | void {
  const word = currentWord(editor);
  const kind = word?.start === commandWord(editor)?.start ? 'command' : 'path';
  return replaceToken(editor, word, (text) => editor.shell.history.correct(text, kind));
}

function magicSpace(editor: LineEditor): void {
  const { line } = editor;
  insertTyped(editor, ' ');
  // After `!"` nothing is expanded, and the sequence must stay in the line for that to hold when it is run.
  if (!line.text.includes('!"')) expandHistory(editor);
}

export const expansionWidgets: WidgetGroup = {
  'expand-history': (editor) => statusOf(expandHistory(editor)),
  'magic-space': { keepsSuffix: true, keepsMenu: true, run: magicSpace },
  'expand-word': (editor) => statusOf(expandHistory(editor) || expandWord(editor, 'always')),
  'list-expand': { ...HARMLESS, run: listExpansions },
  'expand-cmd-path': (editor) =>
    replaceToken(editor, commandWord(editor), (name) => editor.shell.tables.commands().get(name)),
  'spell-word': spellWord,
};
