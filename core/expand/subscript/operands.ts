// The text of a bound, compiled as an index, a key or a pattern.
import { evaluateInteger } from '../../arith/index.ts';
import { escapePattern } from '../../pattern/index.ts';
import { type Binding, type Shell, ShellError, toInteger } from '../../state/index.ts';
import { compileArithmeticText } from '../arithmetic.ts';
import { compileText } from '../words.ts';
import { indexOfComma } from './parse.ts';

const LITERAL_INDEX = /^-?(?:0|[1-9]\d{0,14})$/;
const LONE_NAME = /^(?:\$([A-Za-z_]\w*|\d)|\$\{([A-Za-z_]\w*|\d+)\})$/;
const NEEDS_EXPANSION = /[$`\\]/;
// In text that becomes a pattern, a backslash before any other character stands for itself.
const BACKSLASHED = /\\([\\<>()|#^*?[\]~=!-]?)/g;

/** The binding that `text` substitutes, if it is just `$name` or `${name}`. */
function loneBinding(shell: Shell, text: string): Binding | undefined {
  const match = LONE_NAME.exec(text);
  return match === null ? undefined : shell.parameters.binding(match[1] ?? match[2]);
}

/** A comma that a substitution brings in ends the expression: it neither makes a range nor is an operator. */
function evaluateSubstituted(shell: Shell, text: string): number {
  if (LITERAL_INDEX.test(text)) return Number(text);
  if (text === '') throw new ShellError('bad math expression: empty string');
  const comma = indexOfComma(text);
  return evaluateInteger(shell, comma < 0 ? text : text.slice(0, comma));
}

/** Compiles the arithmetic of an index. */
export function compileIndex(shell: Shell, text: string): () => number {
  if (LITERAL_INDEX.test(text)) {
    const index = Number(text);
    return () => index;
  }
  const binding = loneBinding(shell, text);
  if (binding !== undefined || text === '') {
    const substitute = compileText(shell, text, 'subscript');
    return () => {
      const parameter = binding?.parameter;
      if (parameter?.plain && typeof parameter.value === 'number') return parameter.value;
      return evaluateSubstituted(shell, substitute());
    };
  }
  const evaluate = compileArithmeticText(shell, text);
  return () => {
    const value = evaluate();
    return typeof value === 'number' ? value : Number(toInteger(value));
  };
}

/** Outside double quotes `\"` stays two characters in a subscript, so it is quoted once more before substitution. */
function keepingEscapedQuotes(text: string, quoted: boolean | undefined): string {
  return quoted ? text : text.replace(/\\[^]/g, (pair) => (pair === '\\"' ? '\\\\\\"' : pair));
}

/** Compiles the key of an association. */
export function compileKey(shell: Shell, text: string, quoted: boolean | undefined): () => string {
  if (!NEEDS_EXPANSION.test(text)) return () => text;
  const substitute = compileText(shell, keepingEscapedQuotes(text, quoted), 'subscript');
  const binding = loneBinding(shell, text);
  if (binding === undefined) return substitute;
  return () => {
    const parameter = binding.parameter;
    return parameter?.plain && typeof parameter.value === 'string' ? parameter.value : substitute();
  };
}

/** Compiles what a search looks for. Backslashes before brackets stay, to quote them in the pattern. */
export function compileSought(shell: Shell, text: string, quoted: boolean | undefined): () => string {
  return NEEDS_EXPANSION.test(text) ? compileText(shell, keepingEscapedQuotes(text, quoted), 'quotes') : () => text;
}

/** The pattern source for text in which pattern characters are active, or under `exact` are not. */
export function soughtSource(text: string, exact: boolean | undefined): string {
  if (exact) return escapePattern(text);
  return text.includes('\\') ? text.replace(BACKSLASHED, (pair, next) => (next === '' ? '\\\\' : pair)) : text;
}
