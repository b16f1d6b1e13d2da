// Says what each stretch of a command line is.
import type { ModuleShell, ScannedToken } from 'tzsh/module';
import type { CommandKind, Names } from './names.ts';

/** What a stretch can be. Each is also the name of a style. */
export type Kind =
  | CommandKind
  | 'alias'
  | 'assignment'
  | 'comment'
  | 'error'
  | 'operator'
  | 'option'
  | 'parameter'
  | 'pattern'
  | 'redirection'
  | 'reserved'
  | 'string'
  | 'substitution';

/** A stretch of the line, in bytes. */
export interface Stretch {
  readonly kind: Kind;
  readonly start: number;
  readonly end: number;
}

/** Commands whose first argument is a command. */
const PRECOMMANDS = new Set(['-', 'builtin', 'command', 'doas', 'exec', 'noglob', 'nohup', 'sudo']);
const PLAIN_PARAMETER = /\$(?:[#+=~^]?\w+|[-#?$!@*])/y;

/** The stretches of a line. One that lies inside another comes after it. */
export function classify(shell: ModuleShell, names: Names, line: string): Stretch[] {
  const { tokens, verdict } = shell.code.survey(line);
  const stretches: Stretch[] = [];
  let afterPrecommand = false;
  for (const token of tokens.toSorted((left, right) => left.start - right.start || right.end - left.end)) {
    const { start, end, text } = token;
    const promoted: boolean = afterPrecommand && token.role === 'argument' && !/^-|=/.test(text);
    const role: ScannedToken['role'] = promoted ? 'command' : token.role;
    afterPrecommand = role === 'command' && PRECOMMANDS.has(text);
    // The name of a function that is being defined is not known yet.
    if (role === 'command' && /^\s*\(\)/.test(line.slice(end, end + 8)))
      stretches.push({ kind: 'function', start, end });
    else {
      const kind = kindOf(role, text, names);
      if (kind) stretches.push({ kind, start, end });
      const isWord = role === 'argument' || role === 'target' || role === 'assignment';
      if (isWord || (role === 'command' && !kind)) addParts(shell, line.slice(start, end), start, stretches);
    }
  }
  const last = tokens.at(-1);
  if (verdict === 'wrong') stretches.push({ kind: 'error', start: last?.start ?? 0, end: last?.end ?? line.length });
  return stretches;
}

function kindOf(role: ScannedToken['role'], text: string, names: Names): Kind | undefined {
  switch (role) {
    case 'command':
      return names.command(text);
    case 'argument':
    case 'target':
      if (names.isPath(text)) return 'path';
      return text.startsWith('-') ? 'option' : undefined;
    case 'separator':
      return 'operator';
    case 'arithmetic':
      return 'substitution';
    case 'document':
      return 'string';
    default:
      return role;
  }
}

/** Adds the quotes, substitutions and wildcards of a word that starts at `offset`. */
function addParts(shell: ModuleShell, word: string, offset: number, stretches: Stretch[]): void {
  const add = (kind: Kind, start: number, end: number): number => {
    stretches.push({ kind, start: offset + start, end: offset + end });
    return end;
  };
  let endOfDoubleQuotes = 0;
  for (let index = 0; index < word.length;) {
    const quoted = index < endOfDoubleQuotes;
    const pair = word.slice(index, index + 2);
    const end = (): number =>
      Math.max(shell.code.endOfConstruct(word, index, quoted ? 'double' : 'unquoted') ?? word.length, index + 1);
    PLAIN_PARAMETER.lastIndex = index;
    if (pair[0] === '\\') index += 2;
    else if (pair === '${') index = add('parameter', index, end());
    else if (pair === '$(' || pair === '$[' || pair[0] === '`') index = add('substitution', index, end());
    else if (PLAIN_PARAMETER.test(word)) index = add('parameter', index, PLAIN_PARAMETER.lastIndex);
    else if (quoted) index++;
    else if (pair[0] === "'" || pair === "$'") index = add('string', index, end());
    else if (pair[0] === '*' || pair[0] === '?') index = add('pattern', index, index + 1);
    else {
      if (pair[0] === '"') endOfDoubleQuotes = add('string', index, end());
      index++;
    }
  }
}
