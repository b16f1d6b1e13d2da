// `alias`. Its opposite, `unalias`, is with `unhash`.
import { type Alias, BuiltinError, type Table } from '../state/index.ts';
import { quote, type QuoteOptions } from '../syntax/quote.ts';
import { builtin, type BuiltinCall } from './define.ts';
import { forEachMatch, forEachOperand, sortedEntries, splitAssignment } from './listing.ts';

const OPTIONS = { g: 'switch', m: 'switch', r: 'switch', s: 'switch', L: 'switch' } as const;
type AliasCall = BuiltinCall<typeof OPTIONS>;

/** Any change to the table makes the shell parse cached code again, so a repeated definition is not made. */
function define(table: Table<Alias>, name: string, wanted: Alias): void {
  const current = table.get(name);
  if (current?.text !== wanted.text || current.global !== wanted.global) table.set(name, wanted);
}

/** An alias as `alias` lists it. */
export function describeAlias(name: string, { text }: Alias, options?: QuoteOptions): string {
  return `${quote(name, 'readable', options)}=${quote(text, 'readable', options)}\n`;
}

/** The command that defines an alias. */
export function aliasCommand(
  name: string,
  entry: Alias,
  table: 'aliases' | 'suffixAliases',
  options?: QuoteOptions,
): string {
  const kind = table === 'suffixAliases' ? '-s ' : entry.global ? '-g ' : '';
  return `alias ${kind}${/^[-+]/.test(name) ? '-- ' : ''}${describeAlias(name, entry, options)}`;
}

function printer({ shell, options, operands, out }: AliasCall): (name: string, entry: Alias) => void {
  const endsInPlus = operands[0] === '+';
  if (endsInPlus) operands.shift();
  const namesOnly = endsInPlus || Object.values(options).includes(false);
  return (name, entry) => {
    if (entry.global ? options.r !== undefined : options.g !== undefined) return;
    if (options.L !== undefined && name.includes('='))
      shell.diagnostics.warn(`invalid alias '${name}' encountered while printing aliases`);
    else if (options.L !== undefined)
      out.write(aliasCommand(name, entry, options.s === undefined ? 'aliases' : 'suffixAliases', shell.options));
    else out.write(namesOnly ? `${name}\n` : describeAlias(name, entry, shell.options));
  };
}

/** `alias` */
export const alias = builtin({ options: OPTIONS, assigns: true, undoable: true }, (call) => {
  const { shell, options, operands } = call;
  if ([options.g, options.r, options.s].filter((given) => given !== undefined).length > 1) {
    throw new BuiltinError('illegal combination of options');
  }
  const table = options.s === undefined ? shell.aliases : shell.suffixAliases;
  const print = printer(call);
  if (operands.length === 0) for (const [name, entry] of sortedEntries(table.enabled)) print(name, entry);
  if (options.m !== undefined) return forEachMatch(call, operands, table.enabled, print);
  return forEachOperand(operands, (operand) => {
    const [name, text] = splitAssignment(operand);
    const entry = table.get(name);
    if (text !== undefined && options.L === undefined) define(table, name, { text, global: options.g !== undefined });
    else if (entry === undefined) return 1;
    else print(name, entry);
    return 0;
  });
});
