import { evaluateArithmetic, isTrue } from '../arith/index.ts';
import { type Numeric, ShellError } from '../state/index.ts';
import { builtin } from './define.ts';

export const letBuiltin = builtin({ operands: [1, Infinity], undoable: true }, ({ shell, operands }) => {
  let value: Numeric = 0;
  try {
    for (const expression of operands) value = evaluateArithmetic(shell, expression);
  } catch (error) {
    if (!(error instanceof ShellError)) throw error;
    shell.diagnostics.warn(error.message);
    return 2;
  }
  return isTrue(value) ? 0 : 1;
});
