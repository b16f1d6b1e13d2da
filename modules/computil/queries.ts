import { builtin, type BuiltinFeature, BuiltinError, type ModuleShell, type OperandRange } from 'tzsh/module';
import { type Completion, requireCompletion } from 'tzsh/zsh/complete';

/** One mode of a builtin. `run` gives the status, or whether it succeeded. */
export interface Query {
  readonly operands: OperandRange;
  run(shell: ModuleShell, operands: string[], completion: Completion): number | boolean | void;
}

/** A builtin whose first argument picks a mode, and which works only during completion. */
export function queryBuiltin(queries: Readonly<Record<string, Query>>): BuiltinFeature {
  return builtin({ keeps: 'both', operands: [1, Infinity] }, ({ shell, operands }) => {
    const completion = requireCompletion();
    const [mode, ...rest] = operands;
    if (!mode.startsWith('-')) throw new BuiltinError(`invalid argument: ${mode}`);
    if (!Object.hasOwn(queries, mode)) throw new BuiltinError(`bad option: ${mode}`);
    const query = queries[mode];
    if (rest.length < query.operands[0]) throw new BuiltinError('not enough arguments');
    if (rest.length > (query.operands[1] ?? Infinity)) throw new BuiltinError('too many arguments');
    const result = query.run(shell, rest, completion) ?? true;
    return typeof result === 'number' ? result : Number(!result);
  });
}

/** What a builtin's `-i` mode stored for its other modes. */
export class Parsed<State> {
  stored: State | undefined = undefined;

  get state(): State {
    if (this.stored === undefined) throw new BuiltinError('no parsed state');
    return this.stored;
  }
}

/** Assigns each value to the parameter named at the same place. */
export function assign(shell: ModuleShell, names: readonly string[], ...values: (string | readonly string[])[]): void {
  for (const [index, name] of names.entries()) shell.parameters.set(name, values[index]);
}
