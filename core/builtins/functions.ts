// `functions`, which is `typeset -f` too: listing functions, changing their flags, and copying them.
import { preloadFunction, replaceFunction } from '../exec/autoload.ts';
import { amendedFunction, BuiltinError, type ShellFunction } from '../state/index.ts';
import { builtin, type BuiltinCall } from './define.ts';
import { type FunctionFlags, hasFlags, isSelected, removesFlags, withFlags } from './function-flags.ts';
import { functionText, indentation } from './function-text.ts';
import { forEachMatch, forEachOperand, type ListingCall, sortedEntries } from './listing.ts';
import { markFunctions } from './mark-functions.ts';
import { manageMathFunctions } from './math-functions.ts';

/** What `functions` is asked to do. */
export interface FunctionRequest extends FunctionFlags {
  /** The operands are patterns. */
  readonly m?: boolean;
  /** False for `+f`, which prints names alone. */
  readonly f?: boolean;
  /** The width of one level of indentation. */
  readonly x?: string;
}

type FunctionsCall = ListingCall & Pick<BuiltinCall, 'operands'>;

/** Lists the functions that the operands name, or with flags changes them. Under `-u` or `-U` it marks new ones. */
export function manageFunctions(call: FunctionsCall, request: FunctionRequest): number {
  const { shell, operands, out } = call;
  if (request.u === false || (request.k && request.z)) throw new BuiltinError('invalid option(s)');
  const indent = indentation(request.x);
  const endsInPlus = operands[0] === '+';
  if (endsInPlus) operands.shift();
  const namesOnly = endsInPlus || request.f === false || (operands.length === 0 && removesFlags(request));
  const print = (fn: ShellFunction): void => out.write(namesOnly ? `${fn.name}\n` : functionText(fn, indent));
  if (operands.length === 0) {
    for (const [, fn] of sortedEntries(shell.functions.enabled)) if (isSelected(fn, request)) print(fn);
    return 0;
  }
  const visit = (name: string, fn: ShellFunction): void =>
    hasFlags(request) ? shell.functions.set(name, withFlags(fn, request)) : print(fn);
  if (request.m !== undefined) return forEachMatch(call, operands, shell.functions.enabled, visit);
  if (request.u || request.U) return markFunctions(shell, operands, request);
  return forEachOperand(operands, (name) => {
    const fn = shell.functions.get(name);
    if (fn !== undefined) visit(name, fn);
    return fn === undefined ? 1 : 0;
  });
}

function copy({ shell, operands }: FunctionsCall): number {
  if (operands.length !== 2) throw new BuiltinError('-c: requires two arguments');
  const [from, name] = operands;
  const marked = shell.functions.get(from);
  if (marked === undefined) throw new BuiltinError(`no such function: ${from}`);
  const original = marked.body === undefined ? preloadFunction(shell, marked) : marked;
  if (original === undefined) return 1;
  replaceFunction(shell, name, amendedFunction(original, { name }));
  return 0;
}

const OPTIONS = {
  c: 'flag',
  k: 'switch',
  m: 'switch',
  s: 'flag',
  t: 'switch',
  u: 'switch',
  x: 'value',
  z: 'switch',
  M: 'switch',
  T: 'switch',
  U: 'switch',
  W: 'switch',
} as const;

/** `functions` */
export const functions = builtin({ options: OPTIONS, undoable: true }, (call) => {
  const { options } = call;
  if (options.M === undefined) return options.c ? copy(call) : manageFunctions(call, options);
  if (hasFlags(options) || options.c) throw new BuiltinError('invalid option(s)');
  return manageMathFunctions(call, {
    adding: options.M,
    patterns: options.m !== undefined,
    takesText: options.s === true,
  });
});
