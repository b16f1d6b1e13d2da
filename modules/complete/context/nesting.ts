// Looks inside the current word for a substitution or subscript that holds the cursor.
import type { ModuleShell } from 'tzsh/module';

/** The inside of a construct, as a range of the word. */
export interface Nesting {
  readonly kind: 'commands' | 'backquotes' | 'math' | 'subscript';
  readonly start: number;
  readonly end: number;
}

const OPENER = /\$\(\(|\$\[|[$<>]\(|^=\(|`/y;
/** The name in `~[name]` counts as a subscript too. */
const BEFORE_SUBSCRIPT = /[\w\x80-\xff~]/;

function endOfSubscript(word: string, start: number): number {
  let depth = 1;
  for (let index = start; index < word.length; index++) {
    if (word[index] === '\\') index++;
    else if (word[index] === '[') depth++;
    else if (word[index] === ']' && --depth === 0) return index;
  }
  return word.length;
}

function inside(word: string, opener: string, start: number, end: number | undefined): Nesting {
  const isMath = opener === '$[' || (opener === '$((' && (end === undefined || word.endsWith('))', end)));
  const depth = isMath && opener === '$((' ? 2 : 1;
  const kind = isMath ? 'math' : opener === '`' ? 'backquotes' : 'commands';
  return { kind, start: start + (opener === '`' ? 1 : depth + 1), end: end === undefined ? word.length : end - depth };
}

/** The outermost substitution that holds offset `cursor` of `word`, or else the innermost subscript that does. */
export function findNesting(shell: ModuleShell, word: string, cursor: number): Nesting | undefined {
  const brackets: (number | undefined)[] = [];
  let inDoubleQuotes = false;
  for (let index = 0; index < cursor; index++) {
    const character = word[index];
    OPENER.lastIndex = index;
    const opener = OPENER.exec(word)?.[0];
    if (opener !== undefined && (!inDoubleQuotes || character === '$' || character === '`')) {
      const end = shell.code.endOfConstruct(word, index);
      if (end === undefined || end > cursor) return inside(word, opener, index, end);
      index = end - 1;
    } else if (!inDoubleQuotes && (character === "'" || word.startsWith("$'", index))) {
      index = (shell.code.endOfConstruct(word, index) ?? word.length) - 1;
    } else if (character === '\\') index++;
    else if (character === '"') inDoubleQuotes = !inDoubleQuotes;
    else if (character === ']') brackets.pop();
    else if (character === '[') {
      const follows = inDoubleQuotes
        ? /\$[{#]*\w+$/.test(word.slice(0, index))
        : BEFORE_SUBSCRIPT.test(word.charAt(index - 1));
      brackets.push(follows ? index + 1 : undefined);
    }
  }
  const start = brackets.findLast((place) => place !== undefined);
  return start === undefined ? undefined : { kind: 'subscript', start, end: endOfSubscript(word, start) };
}
