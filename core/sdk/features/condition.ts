import type { ConditionOperand, ModuleCondition } from '../../state/index.ts';
import { asShellError, refusePromise } from '../errors.ts';
import type { ModuleShell } from '../facade.ts';
import type { FeatureSettings, OperandRange, Placement } from './feature.ts';

/** What a condition declares about itself: `[[ -name a b ]]` by default, or `[[ a -name b ]]` if it is `infix`. */
export type ConditionInterface = FeatureSettings &
  ({ readonly operands: OperandRange; readonly infix?: false } | { readonly infix: true });

/** One test of a condition. */
export interface ConditionCall {
  readonly shell: ModuleShell;
  /** Each is expanded when it is asked for, as text or as the source of a pattern. */
  readonly operands: readonly ConditionOperand[];
}

/** A condition, ready to be named (without its hyphen) in `defineModule`. */
export interface ConditionFeature {
  readonly kind: 'condition';
  readonly infix: boolean;
  /** @internal */
  bind(placement: Placement): ModuleCondition;
}

/** Makes a condition for `[[ ]]` from its interface and its test. */
export function condition(declared: ConditionInterface, body: (call: ConditionCall) => boolean): ConditionFeature {
  function bind({ facade, name, undoable }: Placement): ModuleCondition {
    const { codec, owner } = facade.context;
    const convert = (operand: ConditionOperand): ConditionOperand => ({
      text: () => codec.fromShell(operand.text()),
      pattern: () => codec.fromShell(operand.pattern()),
    });
    return {
      module: owner.name,
      operands: declared.infix ? [2, 2] : declared.operands,
      test(shell, operands) {
        if (!(declared.undoable ?? undoable)) shell.journal.leaveProcess();
        try {
          const result = body({ shell: facade, operands: codec.form === 'bytes' ? operands : operands.map(convert) });
          refusePromise(result);
          return Boolean(result);
        } catch (thrown) {
          throw asShellError(thrown, codec, `-${name}`);
        }
      },
    };
  }
  return { kind: 'condition', infix: declared.infix === true, bind };
}
