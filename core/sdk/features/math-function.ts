import { Float, type MathFunction, type Numeric } from '../../state/index.ts';
import { asShellError, refusePromise } from '../errors.ts';
import type { ModuleShell } from '../facade.ts';
import type { FeatureSettings, OperandRange, Placement } from './feature.ts';

/** A math function, ready to be named in `defineModule`. */
export interface MathFunctionFeature {
  readonly kind: 'math function';
  /** @internal */
  bind(placement: Placement): MathFunction;
}

/** @internal A module's number in the shell's own form. One with a fraction is a float, and a `bigint` wraps. */
export function toNumeric(value: Numeric): Numeric {
  if (typeof value === 'number') return Number.isSafeInteger(value) ? value + 0 : new Float(value);
  if (value instanceof Float) return value;
  refusePromise(value);
  if (typeof value !== 'bigint') throw new TypeError(`expected a number, got ${typeof value}`);
  const wrapped = BigInt.asIntN(64, value);
  return Number.isSafeInteger(Number(wrapped)) ? Number(wrapped) : wrapped;
}

function guard<Input>(
  { facade, name, undoable }: Placement,
  declared: FeatureSettings,
  body: (input: Input) => Numeric,
): (shell: unknown, input: Input) => Numeric {
  const { shell, codec } = facade.context;
  const separates = !(declared.undoable ?? undoable);
  return (_shell, input) => {
    if (separates) shell.journal.leaveProcess();
    try {
      return toNumeric(body(input));
    } catch (thrown) {
      throw asShellError(thrown, codec, name);
    }
  };
}

/** Makes a function for arithmetic. `toDouble` gives an operand as a plain number; a whole result is an integer. */
export function mathFunction(
  declared: FeatureSettings & { readonly operands: OperandRange },
  body: (call: { readonly shell: ModuleShell; readonly operands: readonly Numeric[] }) => Numeric,
): MathFunctionFeature {
  const bind = (placement: Placement): MathFunction => ({
    takes: 'numbers',
    module: placement.facade.context.owner.name,
    operands: declared.operands,
    call: guard(placement, declared, (operands: Numeric[]) => body({ shell: placement.facade, operands })),
  });
  return { kind: 'math function', bind };
}

/** Makes a function for arithmetic that is given the text between its parentheses, unevaluated. */
export function textMathFunction(
  declared: FeatureSettings,
  body: (call: { readonly shell: ModuleShell; readonly text: string }) => Numeric,
): MathFunctionFeature {
  function bind(placement: Placement): MathFunction {
    const { facade } = placement;
    const { codec, owner } = facade.context;
    const call = guard(placement, declared, (text: string) => body({ shell: facade, text: codec.fromShell(text) }));
    return { takes: 'text', module: owner.name, operands: [1, 1], call };
  }
  return { kind: 'math function', bind };
}
