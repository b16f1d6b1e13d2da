// Finds the command that the cursor is in, and its words, from the shell's own tokens.
import type { ModuleShell, ScannedToken } from 'tzsh/module';

/** Stands at the cursor while the line is read, so that there is always a word there, and never an alias. */
export const CURSOR = '_tzsh_cursor_';

/** The words around the cursor. */
export interface Command {
  readonly kind: 'command' | 'condition' | 'redirect' | 'array_value' | 'assignment' | 'arithmetic';
  readonly words: readonly string[];
  /** The index of the current word, and its token, which still holds `CURSOR`. */
  readonly index: number;
  readonly token: ScannedToken;
  /** The redirection operator, or the name of the array. */
  readonly subject: string;
}

const ASSIGNMENT = /^[\w.\x80-\xff]+(?:\[.*?\])?\+?=/s;
/** Reserved words that are completed as if they were commands. The rest only introduce one. */
const LEADERS = new Set(['for', 'foreach', 'select', 'case', 'repeat', '[[']);
const INTRODUCERS = new Set(
  '! { } coproc do done elif else end esac fi function if nocorrect then time until while'.split(' '),
);

/** Collects words token by token, and starts afresh wherever a new command does. */
class CommandReader {
  private words: string[] = [];
  private kind: 'command' | 'condition' | 'declaration' | 'function' = 'command';
  private redirection: string | undefined = undefined;
  private array: { readonly name: string; readonly words: string[] } | undefined = undefined;
  private found: Command | undefined = undefined;

  constructor(private readonly cursor: number) {}

  read(tokens: readonly ScannedToken[]): Command | undefined {
    for (const token of tokens) {
      if (this.found === undefined && token.start <= this.cursor && this.cursor < token.end) this.takeCurrent(token);
      else if (this.take(token) === 'ended') {
        if (this.found !== undefined) break;
        this.words = [];
        this.redirection = undefined;
      }
    }
    return this.found;
  }

  private takeCurrent(token: ScannedToken): void {
    const words = this.array?.words ?? this.words;
    const subject = this.redirection ?? this.array?.name ?? '';
    this.found = { kind: this.kindOf(token), words, index: words.length, token, subject };
    const at = this.cursor - token.start;
    const isIntact = token.text.startsWith(CURSOR, at);
    words.push(
      isIntact ? token.text.slice(0, at) + token.text.slice(at + CURSOR.length) : token.text.replace(CURSOR, ''),
    );
    this.redirection = undefined;
  }

  private kindOf({ role, text }: ScannedToken): Command['kind'] {
    if (this.redirection !== undefined) return 'redirect';
    if (this.array !== undefined) return 'array_value';
    if (this.kind === 'condition') return 'condition';
    if (role === 'arithmetic' || (text.startsWith('((') && (role === 'command' || this.words[0] === 'for')))
      return 'arithmetic';
    const mayAssign = role === 'assignment' || role === 'command' || this.kind === 'declaration';
    return mayAssign && ASSIGNMENT.test(text) ? 'assignment' : 'command';
  }

  private take({ role, text }: ScannedToken): 'ended' | undefined {
    if (this.array !== undefined) return this.takeInArray(this.array.words, role, text);
    if (this.kind === 'condition') {
      if (text === ']]') return this.end();
      this.words.push(text);
    } else if (role === 'separator') return this.end();
    else if (role === 'operator') return text === '(' && LEADERS.has(this.words[0]) ? undefined : this.end();
    else if (role === 'redirection') this.redirection = text;
    else if (this.redirection !== undefined) this.redirection = undefined;
    else if (role === 'assignment' && text.endsWith('=(')) this.array = { name: nameIn(text), words: [] };
    else if (role === 'assignment' && this.kind !== 'declaration') return undefined;
    else return this.takeWord(role, text);
    return undefined;
  }

  private takeInArray(words: string[], role: ScannedToken['role'], text: string): 'ended' | undefined {
    if (role !== 'operator' && role !== 'separator') words.push(text);
    if (text !== ')') return undefined;
    this.array = undefined;
    return this.found?.kind === 'array_value' ? 'ended' : undefined;
  }

  private takeWord(role: ScannedToken['role'], text: string): 'ended' | undefined {
    if ((role === 'reserved' && INTRODUCERS.has(text)) || (this.kind === 'function' && text === '{')) {
      return this.end(text === 'function' ? 'function' : 'command');
    }
    if (this.words.length === 1 && this.words[0] === 'repeat' && this.found === undefined) return this.end();
    if (role === 'reserved' && this.words.length === 0) {
      this.kind = text === '[[' ? 'condition' : LEADERS.has(text) ? 'command' : 'declaration';
    }
    this.words.push(text);
    return undefined;
  }

  private end(next: 'command' | 'function' = 'command'): 'ended' {
    this.kind = next;
    return 'ended';
  }
}

/** The name at the start of an assignment. */
export function nameIn(assignment: string): string {
  return assignment.slice(0, assignment.search(/[[+=]/));
}

/** Where the value starts in an assignment. */
export function valueStart(assignment: string): number {
  return ASSIGNMENT.exec(assignment)?.[0].length ?? 0;
}

/** The command in `text` whose word holds the `CURSOR` at offset `cursor`. */
export function findCommand(shell: ModuleShell, text: string, cursor: number): Command | undefined {
  const aliases = shell.options.current.completeAliases ? 'keep' : 'expand';
  return new CommandReader(cursor).read(shell.code.tokens(text, aliases));
}
