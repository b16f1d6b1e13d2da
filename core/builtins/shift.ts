import { evaluateInteger } from '../arith/index.ts';
import { BuiltinError } from '../state/index.ts';
import { builtin, warn } from './define.ts';

/** `shift`. The first operand is the count, unless it names an array. */
export const shift = builtin({ options: { p: 'flag' }, special: true, undoable: true }, (call) => {
  const { shell, options, operands } = call;
  const { parameters } = shell;
  const hasCount = operands.length > 0 && parameters.getArray(operands[0]) === undefined;
  const count = hasCount ? evaluateInteger(shell, operands.shift() ?? '') : 1;
  if (count < 0) throw new BuiltinError('argument to shift must be non-negative');
  const startIn = (values: readonly string[]): number => (options.p ? values.length - count : 0);
  if (operands.length === 0) {
    if (count > parameters.positional.length) throw new BuiltinError('shift count must be <= $#');
    parameters.dropPositional(startIn(parameters.positional), count);
  }
  let status = 0;
  for (const name of operands) {
    const values = parameters.getArray(name);
    if (values === undefined) continue;
    if (count > values.length) status = warn(call, `shift count must be <= \${#${name}}`);
    else parameters.set(name, values.toSpliced(startIn(values), count));
  }
  return status;
});
