// zsh/attr: extended attributes of files.
import { builtin, BuiltinError, defineModule, loadAddon, sys } from 'tzsh/module';

/** With `link`, a call is about a symbolic link itself. A failure is a negative errno. */
interface Calls {
  get(path: string, name: string, link?: boolean): string | number;
  /** Each name ends in a NUL. */
  list(path: string, link?: boolean): string | number;
  set(path: string, name: string, value: string, link?: boolean): number;
  remove(path: string, name: string, link?: boolean): number;
}

const calls = loadAddon<Calls>('attr');
const OPTIONS = { h: 'flag' } as const;

/** The text that a call gave, if any. Throws if it failed. */
function checked(path: string, outcome: string | number): string {
  if (typeof outcome === 'string') return outcome;
  if (outcome < 0) throw new BuiltinError(`${path}: ${sys.errorText(outcome)}`);
  return '';
}

const zgetattr = builtin({ options: OPTIONS, operands: [2, 3] }, ({ options, operands, shell, out }) => {
  const [path, name, parameter] = operands;
  const value = checked(path, calls.get(path, name, options.h));
  if (parameter === undefined) out.write(`${value}\n`);
  else shell.parameters.set(parameter, value);
});

const zsetattr = builtin({ options: OPTIONS, operands: [3, 3] }, ({ options, operands: [path, name, value] }) => {
  checked(path, calls.set(path, name, value, options.h));
});

const zdelattr = builtin({ options: OPTIONS, operands: [2, Infinity] }, ({ options, operands: [path, ...names] }) => {
  for (const name of names) checked(path, calls.remove(path, name, options.h));
});

const zlistattr = builtin({ options: OPTIONS, operands: [1, 2] }, ({ options, operands, shell, out }) => {
  const [path, parameter] = operands;
  const names = checked(path, calls.list(path, options.h)).split('\0').slice(0, -1);
  if (parameter === undefined) for (const name of names) out.write(`${name}\n`);
  else shell.parameters.set(parameter, names);
});

export default defineModule({ strings: 'bytes', builtins: { zgetattr, zsetattr, zdelattr, zlistattr } });
