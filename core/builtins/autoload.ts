// `autoload`
import { preloadFunction } from '../exec/autoload.ts';
import { unitName } from '../exec/compiled/index.ts';
import { BuiltinError, Flow, type Shell, type ShellFunction } from '../state/index.ts';
import { quote } from '../syntax/quote.ts';
import { builtin, type BuiltinCall, warn } from './define.ts';
import { withFlags } from './function-flags.ts';
import { manageFunctions } from './functions.ts';
import { forEachMatch, forEachOperand } from './listing.ts';
import { markFunction, runningFunction, undefinedFunction } from './mark-functions.ts';
import { openCompiledFile } from './zcompile.ts';

const OPTIONS = {
  d: 'switch',
  k: 'switch',
  m: 'switch',
  r: 'switch',
  t: 'switch',
  w: 'switch',
  z: 'switch',
  R: 'switch',
  T: 'switch',
  U: 'switch',
  W: 'switch',
  X: 'switch',
} as const;
type AutoloadCall = BuiltinCall<typeof OPTIONS>;

/** `-X`: the running function gives way to its autoloaded definition, which runs at once. */
function replaceRunningFunction(call: AutoloadCall): number {
  const { shell, options, operands } = call;
  if (operands.length > 1) throw new BuiltinError('-X: too many arguments');
  const running = runningFunction(shell);
  if (running === undefined) {
    warn(call, 'bad autoload');
    shell.flow = Flow.Error;
    return 1;
  }
  const fn = withFlags(undefinedFunction(shell, running.name, { directory: operands.at(0) }), options);
  shell.functions.set(fn.name, fn);
  // zsh makes this call by way of `eval`, as messages and `$funcstack` show.
  return shell.interpreter.evaluate(`${quote(fn.name, 'single')} "$@"`);
}

function load(shell: Shell, fn: ShellFunction): number {
  return fn.body === undefined && preloadFunction(shell, fn) !== undefined ? 0 : 1;
}

/** `+X -m` */
function loadMatching(call: AutoloadCall): number {
  const { shell, options, operands } = call;
  const marked: ShellFunction[] = [];
  const status = forEachMatch(call, operands, shell.functions.enabled, (_, fn) => {
    if (fn.body === undefined) marked.push(withFlags(fn, options));
  });
  return forEachOperand(marked, (fn) => load(shell, fn)) || status;
}

/** `autoload` */
export const autoload = builtin({ options: OPTIONS, undoable: true }, (call) => {
  const { shell, options, operands } = call;
  if ((options.k && options.z) || (options.X && options.m)) throw new BuiltinError('invalid option(s)');
  if (options.X) return replaceRunningFunction(call);
  const loads = options.X === false;
  if (operands.length === 0 || operands[0] === '+' || (options.m !== undefined && !loads))
    return manageFunctions(call, Object.assign({}, options, { u: true }));
  if (options.m !== undefined) return loadMatching(call);
  const names = options.w
    ? operands.flatMap((path) => openCompiledFile(path).units.map(({ name }) => unitName(name)))
    : operands;
  return forEachOperand(names, (name) => {
    const fn = markFunction(shell, name, options);
    return loads ? load(shell, fn) : 0;
  });
});
