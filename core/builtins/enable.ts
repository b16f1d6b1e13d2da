// `enable` and `disable`, for builtins, aliases, functions, reserved words and the operators of patterns.
import type { Builtin, Table } from '../state/index.ts';
import { describeAlias } from './alias.ts';
import { abort, builtin, type BuiltinCall } from './define.ts';
import { functionText } from './function-text.ts';
import { applyToEntries, forEachOperand, sortedEntries } from './listing.ts';

const OPTIONS = { a: 'flag', f: 'flag', m: 'flag', p: 'flag', r: 'flag', s: 'flag' } as const;
type EnableCall = BuiltinCall<typeof OPTIONS>;
type Action = 'enable' | 'disable';

/** The operators that `disable -p` can turn off, in the order that they are listed. */
export const patternOperators: readonly string[] = '| ~ ( ? * [ < ^ # ?( *( +( !( @('.split(' ');

function switchPatterns(call: EnableCall, action: Action): number {
  const { shell, operands, out } = call;
  const disabled = new Set(shell.disabledPatterns);
  if (operands.length === 0) {
    const listed = patternOperators.filter((operator) => disabled.has(operator) === (action === 'disable'));
    if (listed.length > 0) out.write(`${listed.map((operator) => `'${operator}'`).join(' ')}\n`);
    return 0;
  }
  const status = forEachOperand(operands, (operator) => {
    if (!patternOperators.includes(operator)) abort(call, `invalid pattern: ${operator}`);
    if (action === 'disable') disabled.add(operator);
    else disabled.delete(operator);
    return 0;
  });
  shell.journal.remember(shell, 'disabledPatterns');
  shell.disabledPatterns = disabled;
  return status;
}

function switchEntries<Entry>(
  call: EnableCall,
  action: Action,
  table: Table<Entry>,
  describe: (name: string, entry: Entry) => string = (name) => `${name}\n`,
): number {
  if (call.operands.length > 0) {
    const names = (): string[] => [...table.enabled.keys(), ...table.disabled.keys()];
    return applyToEntries(call, { names, apply: (name) => table[action](name) });
  }
  const listed = action === 'enable' ? table.enabled : table.disabled;
  for (const [name, entry] of sortedEntries(listed)) call.out.write(describe(name, entry));
  return 0;
}

function switcher(action: Action): Builtin {
  return builtin({ options: OPTIONS, undoable: true }, (call) => {
    const { shell, options } = call;
    if (options.p) return switchPatterns(call, action);
    if (options.f) return switchEntries(call, action, shell.functions, (_, fn) => functionText(fn));
    if (options.r) return switchEntries(call, action, shell.reservedWords);
    if (options.s) return switchEntries(call, action, shell.suffixAliases, describeAlias);
    if (options.a) return switchEntries(call, action, shell.aliases, describeAlias);
    return switchEntries(call, action, shell.builtins);
  });
}

/** `enable` */
export const enable = switcher('enable');

/** `disable` */
export const disable = switcher('disable');
