// Quoting for the place where the cursor is. A level is written as in `compstate[all_quotes]`.
import type { ModuleShell } from 'tzsh/module';

const PLAIN = /^[\w%+,./:@-]*$/;

/** `text` as it must be written at one level of quoting: `\`, `'`, `"` or `$`. */
export function quoteAtLevel(shell: ModuleShell, text: string, level: string): string {
  if (PLAIN.test(text)) return text;
  if (level === "'") return shell.quoting.quote(text, 'single').slice(1, -1);
  if (level === '"') return shell.quoting.quote(text, 'double').slice(1, -1);
  if (level === '$') return shell.quoting.quote(text, 'dollar').slice(2, -1);
  return shell.quoting.quote(text, 'backslash');
}

/** The reverse of `quoteAtLevel`. */
export function unquoteAtLevel(shell: ModuleShell, text: string, level: string): string {
  if (PLAIN.test(text)) return text;
  if (level === "'") return text.replaceAll(shell.options.current.rcQuotes ? "''" : "'\\''", "'");
  if (level === '"') return text.replace(/\\([$`"\\!])/g, '$1');
  if (level === '$') return shell.quoting.decodeEscapes(text, 'dollarQuote');
  return shell.quoting.unquote(text);
}
