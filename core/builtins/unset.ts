import { replaceFunction } from '../exec/autoload.ts';
import { tryCompilePattern } from '../pattern/index.ts';
import { type Binding, BuiltinError, isParameterName, Parameter, splitSubscript } from '../state/index.ts';
import { abort, builtin, type BuiltinCall, warn } from './define.ts';
import { unsetFunctions } from './unhash.ts';

const OPTIONS = { f: 'flag', m: 'flag', n: 'flag', v: 'flag' } as const;
type Call = BuiltinCall<typeof OPTIONS>;

function unsetBinding({ shell: { parameters }, options }: Call, binding: Binding): void {
  const own = parameters.visible(binding);
  if (own === undefined || own.special?.unlisted) return;
  // A module need not be loaded for its parameter to be forgotten.
  if (own.special?.load !== undefined) return parameters.remove(own);
  const found = options.n ? own : parameters.locate(binding);
  if (found instanceof Parameter && (options.n || found.type !== 'reference')) parameters.unsetParameter(found);
}

function unsetNamed(call: Call, operand: string): void {
  const { shell } = call;
  const { name, subscript } = splitSubscript(operand);
  if (!isParameterName(name, shell.options)) abort(call, `${operand}: invalid parameter name`);
  if (subscript === undefined) return unsetBinding(call, shell.parameters.binding(name));
  const type = shell.parameters.find(name)?.type;
  if (type === 'integer' || type === 'float') abort(call, `${name}: invalid element for unset`);
  shell.elements.unset(name, subscript);
}

/** Returns how many parameters matched. */
function unsetMatching(call: Call, source: string): number {
  const pattern = tryCompilePattern(call.shell, source);
  if (pattern === undefined) throw new BuiltinError(`bad pattern : ${source}`);
  const matches = call.shell.parameters.all().filter(({ name }) => pattern.test(name));
  for (const { binding } of matches) unsetBinding(call, binding);
  return matches.length;
}

/** `unset` */
export const unset = builtin({ options: OPTIONS, operands: [1, Infinity], special: true, undoable: true }, (call) => {
  const { options, operands } = call;
  // POSIX has it be no error that there is no such function.
  if (options.f && call.shell.options.posixBuiltins && !options.m) {
    for (const name of operands) replaceFunction(call.shell, name, undefined);
    return 0;
  }
  if (options.f) return unsetFunctions(call);
  let status = 0;
  let matched = 0;
  for (const operand of operands) {
    try {
      if (options.m) matched += unsetMatching(call, operand);
      else unsetNamed(call, operand);
    } catch (error) {
      if (!(error instanceof BuiltinError)) throw error;
      status = warn(call, error.message);
    }
  }
  return options.m && matched === 0 ? 1 : status;
});
