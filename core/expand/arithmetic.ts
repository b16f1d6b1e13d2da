// Arithmetic whose text has substitutions in it.
import {
  admitsSign,
  compileArithmetic,
  compileArithmeticTemplate,
  compileExpression,
  compileSpliced,
  type Expression,
  plainInteger,
} from '../arith/index.ts';
import { type Numeric, type Shell, toInteger } from '../state/index.ts';
import type { ArithmeticExpansion, Part } from '../syntax/word/index.ts';
import { compileLazily, type Context, inside, parseIn } from './word/context.ts';
import { compileSegments, runSegment, type Segment } from './word/segments.ts';
import { type Outcome, textOf, Value } from './word/value.ts';
import { singleContext } from './words.ts';

/**
 * Does the substitutions, and gives the expression that results; evaluate it at once.
 * While every substitution gives a plain integer, that is one expression, parsed once, with holes for the numbers.
 */
function compileSubstituted(parts: readonly Part[], context: Context): () => Expression {
  const { shell } = context;
  const pieces = [''];
  const substitutions: Segment[] = [];
  for (const segment of compileSegments(parts, inside(context, { quoted: true, wants: 'single', split: undefined }))) {
    if (segment.text !== undefined) pieces[pieces.length - 1] = segment.text;
    else pieces[substitutions.push(segment)] = '';
  }
  if (substitutions.length === 0) {
    const expression = compileExpression(shell, pieces[0]);
    return () => expression;
  }
  const holes = { values: substitutions.map(() => 0), texts: undefined };
  const spliced = compileSpliced(shell, pieces);
  const template = compileArithmeticTemplate(shell, pieces, holes);
  const least = substitutions.map((_, index) => (admitsSign(pieces, index) ? -Infinity : 0));
  if (substitutions.length === 1 && template !== undefined) {
    const [substitution] = substitutions;
    return () => {
      const text = textOf(runSegment(substitution));
      return (holes.values[0] = plainInteger(text) ?? NaN) >= least[0] ? template : spliced([text]);
    };
  }
  return () => {
    // A substitution may run this same code again, so the holes are filled only after the last has run.
    const texts: string[] = [];
    for (let index = 0; index < substitutions.length; index++) texts.push(textOf(runSegment(substitutions[index])));
    let filled = 0;
    while (filled < texts.length && (holes.values[filled] = plainInteger(texts[filled]) ?? NaN) >= least[filled])
      filled++;
    return template !== undefined && filled === texts.length ? template : spliced(texts);
  };
}

/** `$((...))` and `$[...]`. */
export function compileArithmeticExpansion({ parts }: ArithmeticExpansion, context: Context): () => Outcome {
  const expression = compileSubstituted(parts, context);
  // Nested and unquoted, it is an array of one word, as the output of `$(...)` is.
  if (context.wants === 'value' && !context.quoted) return () => new Value([expression().text()]);
  if (parts.some((part) => part.kind !== 'text')) return () => expression().text();
  const constant = expression();
  return () => constant.text();
}

/** An offset or a width: an expression whose value is wanted as a whole number. */
export function compileCount(parts: readonly Part[], context: Context): () => number {
  const literal = parts.length === 1 && parts[0].kind === 'text' ? plainInteger(parts[0].text.trimStart()) : undefined;
  if (literal !== undefined) return () => literal;
  const expression = compileSubstituted(parts, context);
  return () => Number(toInteger(expression().value()));
}

/** Does the substitutions in an arithmetic expression. Evaluate the result at once. */
export function compileArithmeticSource(shell: Shell, text: string): () => Expression {
  return compileLazily(shell, (dialect) => {
    const context = singleContext(shell, dialect);
    return compileSubstituted(parseIn(context, text, 'quotes'), context);
  });
}

/** Substitutes in an arithmetic expression, then evaluates it. */
export function compileArithmeticText(shell: Shell, text: string): () => Numeric {
  if (!/[$`\\]/.test(text)) return compileArithmetic(shell, text);
  const expression = compileArithmeticSource(shell, text);
  return () => expression().value();
}
