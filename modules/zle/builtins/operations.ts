// `bindkey` and `zle` each do one of several things, chosen by an option.
import { type BuiltinCall, BuiltinError, type OptionTable } from 'tzsh/module';

/** One of those things. */
export interface Operation<Call> {
  readonly operands: readonly [fewest: number, most: number];
  run(call: Call): number | void;
}

/** The operation whose letter was given, if any, once its operands have been counted. */
export function chosenOperation<Table extends OptionTable, Chosen extends Operation<never>>(
  { options, operands }: BuiltinCall<Table>,
  operations: Readonly<Record<string, Chosen>>,
): [letter: string, operation: Chosen] | undefined {
  const chosen = Object.entries(operations).filter(([letter]) => letter in options);
  if (chosen.length > 1) throw new BuiltinError('incompatible operation selection options');
  if (chosen.length === 0) return undefined;
  const [[letter, { operands: range }]] = chosen;
  if (operands.length < range[0]) throw new BuiltinError(`not enough arguments for -${letter}`);
  if (operands.length > range[1]) throw new BuiltinError(`too many arguments for -${letter}`);
  return chosen[0];
}
