// Arithmetic. An expression is read once into a tree and compiled to closures. The text that comes here has had its
// `$` substitutions made. Errors are thrown as `ShellError`.
import { type Numeric, type Shell, toInteger } from '../state/index.ts';
import { Arithmetic, Expression } from './expression.ts';
import { fill, type Holes, kindsOfHoles, standsAlone } from './holes.ts';

export { plainInteger } from './constants.ts';
export type { Expression } from './expression.ts';
export { admitsSign } from './holes.ts';
export { characterCode } from './lexer.ts';
export { isTrue } from './operators.ts';

/** The expression for `text`, shared with other users of the same text. */
export function compileExpression(shell: Shell, text: string): Expression {
  return shell.service(Arithmetic).expression(text);
}

/** Code that evaluates `text`. */
export function compileArithmetic(shell: Shell, text: string): () => Numeric {
  const expression = new Expression(shell, shell.service(Arithmetic), text);
  return () => expression.value();
}

/**
 * The expression made of `pieces` with an integer between each two, taken from `holes` on each run. Undefined where
 * an integer would not be an operand by itself, as in `x$n` or `0x$n`. The caller sees to a negative one after `-`.
 */
export function compileArithmeticTemplate(
  shell: Shell,
  pieces: readonly string[],
  holes: Holes,
): Expression | undefined {
  const fits = pieces.slice(1).every((_, hole) => standsAlone(pieces, hole));
  return fits ? shell.service(Arithmetic).template(pieces, holes) : undefined;
}

/** The same for holes that take other numbers and keys too. The code gives undefined for texts that do not fit. */
function compileLooseTemplate(
  shell: Shell,
  pieces: readonly string[],
): (texts: readonly string[]) => Expression | undefined {
  const kinds = kindsOfHoles(pieces);
  if (kinds === undefined) return () => undefined;
  const holes = { values: kinds.map(() => 0), texts: undefined };
  const template = shell.service(Arithmetic).template(pieces, holes);
  return (texts) => (template && fill(holes, kinds, texts) ? template : undefined);
}

/** Code that gives the expression made of `pieces` with any text between each two. Evaluate that at once. */
export function compileSpliced(shell: Shell, pieces: readonly string[]): (texts: readonly string[]) => Expression {
  let runs = 0;
  let template: ReturnType<typeof compileLooseTemplate> | undefined;
  return (texts) => {
    // Most code runs only once.
    if (runs++ === 1) template = compileLooseTemplate(shell, pieces);
    const filled = template?.(texts);
    if (filled !== undefined) return filled;
    const whole = texts.reduce((start, text, index) => start + text + pieces[index + 1], pieces[0]);
    return compileExpression(shell, whole);
  };
}

/** The value of `text`. */
export function evaluateArithmetic(shell: Shell, text: string): Numeric {
  return shell.service(Arithmetic).evaluateText(text);
}

/** The value of `text`, cut to a whole number. */
export function evaluateInteger(shell: Shell, text: string): number {
  return Number(toInteger(evaluateArithmetic(shell, text)));
}

/** The value of the expression that was evaluated last. */
export function lastArithmeticValue(shell: Shell): Numeric {
  return shell.service(Arithmetic).last;
}

/** Code that says whether `text` evaluates to other than zero. */
export function compileArithmeticTest(shell: Shell, text: string): () => boolean {
  const expression = new Expression(shell, shell.service(Arithmetic), text);
  return () => expression.test();
}
