import * as core from '../../builtins/index.ts';
import type { Builtin } from '../../state/index.ts';
import { asBuiltinError, refusePromise } from '../errors.ts';
import type { ModuleShell } from '../facade.ts';
import { toBytes, toText } from '../strings.ts';
import type { FeatureSettings, OperandRange, Placement } from './feature.ts';

/** What a builtin declares about itself. Options are read, and operands counted, before its body runs. */
export interface BuiltinInterface<Table extends core.OptionTable> extends core.OptionSyntax<Table>, FeatureSettings {
  readonly operands?: OperandRange;
}

/** A builtin's standard output. It is written when the builtin ends or warns; `flush` before waiting or running code. */
export interface BuiltinOutput {
  write(text: string): void;
  flush(): void;
}

/** One run of a builtin. */
export interface BuiltinCall<Table extends core.OptionTable = core.OptionTable> {
  readonly shell: ModuleShell;
  /** What it was called as. */
  readonly name: string;
  readonly options: core.GivenOptions<Table>;
  /** The builtin's to keep or change. */
  readonly operands: string[];
  readonly out: BuiltinOutput;
}

/** A builtin, ready to be named in `defineModule`. */
export interface BuiltinFeature {
  readonly kind: 'builtin';
  /** @internal */
  bind(placement: Placement): Builtin;
}

/** Reports a problem under the builtin's name, and returns 1. To stop as well, throw a `BuiltinError`. */
export function warn(call: Pick<BuiltinCall, 'shell' | 'name' | 'out'>, message: string): number {
  call.out.flush();
  call.shell.warn(message, call.name);
  return 1;
}

function callInText<Table extends core.OptionTable>(
  call: core.BuiltinCall<Table>,
  shell: ModuleShell,
): BuiltinCall<Table> {
  const given: Record<string, unknown> = call.options;
  for (const [letter, value] of Object.entries(given)) if (typeof value === 'string') given[letter] = toText(value);
  const out: BuiltinOutput = {
    write: (text) => call.out.write(toBytes(String(text))),
    flush: () => call.out.flush(),
  };
  return { shell, name: toText(call.name), options: call.options, operands: call.operands.map(toText), out };
}

function toStatus(result: number | void): number {
  if (result === undefined) return 0;
  if (Number.isInteger(result)) return result;
  refusePromise(result);
  throw new TypeError(`expected a status, got ${typeof result === 'number' ? result : typeof result}`);
}

/** Makes a builtin from its interface and its body. The body returns the status, or nothing for 0. */
export function builtin<const Table extends core.OptionTable = Record<never, never>>(
  declared: BuiltinInterface<Table>,
  body: (call: BuiltinCall<Table>) => number | void,
): BuiltinFeature {
  if (typeof body !== 'function') throw new TypeError('builtin takes an interface and then a function');
  function bind({ facade: shell, undoable }: Placement): Builtin {
    const { codec, owner } = shell.context;
    const settled = Object.assign({}, declared, { undoable: declared.undoable ?? undoable });
    const bound = core.builtin(settled, (call) => {
      try {
        if (codec.form === 'text') return toStatus(body(callInText(call, shell)));
        return toStatus(
          body({ shell, name: call.name, options: call.options, operands: call.operands, out: call.out }),
        );
      } catch (thrown) {
        throw asBuiltinError(thrown, codec);
      }
    });
    return { module: owner.name, ...bound };
  }
  return { kind: 'builtin', bind };
}
