// Functions as `functions` and `whence` print them.
import { BuiltinError, type ShellFunction } from '../state/index.ts';
import { printFunction } from '../syntax/index.ts';
import { quote } from '../syntax/quote.ts';

/** One level of indentation for `-x width`, or a tab without it. */
export function indentation(width: string | undefined): string {
  if (width === undefined) return '\t';
  if (!/^\s*[-+]?\d{1,4}$/.test(width)) throw new BuiltinError('number expected after -x');
  return ' '.repeat(Math.max(0, Number(width)));
}

/** The command that stands for the body of a function that is not loaded yet. */
export function autoloadCommand({ autoload = {}, trace }: ShellFunction): string {
  const letters = [
    autoload.suppressAliases ? 'U' : '',
    trace === 'deep' ? 't' : '',
    trace === 'shallow' ? 'T' : '',
    autoload.style === 'ksh' ? 'k' : '',
    autoload.style === 'zsh' ? 'z' : '',
    autoload.fallBackToPath ? 'd' : '',
  ];
  return `builtin autoload -X${letters.join('')}${autoload.directory === undefined ? '' : ` ${quote(autoload.directory)}`}`;
}

/** The whole definition, with a final newline. */
export function functionText(fn: ShellFunction, indent: string = '\t'): string {
  const traced = fn.trace !== undefined;
  if (fn.body !== undefined)
    return `${printFunction(quote(fn.name), fn.body, fn.redirections ?? [], { indent, traced })}\n`;
  const lines = ['# undefined', ...(traced ? ['# traced'] : []), autoloadCommand(fn)];
  return `${quote(fn.name)} () {\n${lines.map((line) => `${indent}${line}\n`).join('')}}\n`;
}
