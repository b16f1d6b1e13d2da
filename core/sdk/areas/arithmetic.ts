import { formatNumeric, type Numeric, toInteger } from '../../state/index.ts';
import { Area } from './area.ts';

/** The shell's arithmetic. A bad expression is an error of the shell, as it is in `$(( ))`. */
export class ArithmeticArea extends Area {
  /** The exact value of an expression. */
  evaluate(expression: string): Numeric {
    return this.shell.calculate(this.codec.toShell(expression));
  }

  /** The value of an expression, cut towards zero. */
  integer(expression: string): number {
    return Number(toInteger(this.evaluate(expression)));
  }

  /** A value as `$(( ))` shows it. */
  format(value: Numeric): string {
    return formatNumeric(value);
  }
}
