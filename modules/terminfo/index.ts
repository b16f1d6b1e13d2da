// zsh/terminfo: the terminal's capabilities, by their terminfo names.
import { associationParameter, builtin, BuiltinError, defineModule, type ModuleShell } from 'tzsh/module';

const MOST_ARGUMENTS = 9;
const SIZES = new Map([
  ['cols', 'COLUMNS'],
  ['lines', 'LINES'],
]);

/** A number or a flag, as text. The size of the screen is its real one where that is known. */
function fact(shell: ModuleShell, name: string): string | undefined {
  const description = shell.capabilities.describe('terminfo');
  if (description === undefined) return undefined;
  const size = SIZES.get(name);
  const number = (size !== undefined && shell.parameters.getInteger(size)) || description.numbers.get(name);
  if (number !== undefined) return `${number}`;
  const flag = description.flags.get(name);
  return flag === undefined ? undefined : flag ? 'yes' : 'no';
}

const echoti = builtin({ operands: [1, Infinity] }, ({ shell, operands: [name, ...given], out }) => {
  const description = shell.capabilities.describe('terminfo');
  if (description === undefined) return 1;
  const known = fact(shell, name);
  if (known !== undefined) return out.write(`${known}\n`);
  const capability = description.strings.get(name);
  if (!capability) throw new BuiltinError(`no such terminfo capability: ${name}`);
  if (given.length > MOST_ARGUMENTS) throw new BuiltinError('too many arguments');
  const values = given.map((text, index) =>
    capability.includes(`%p${index + 1}%s`) ? text : Number.parseInt(text, 10) || 0,
  );
  return out.write(shell.capabilities.instantiate(capability, values));
});

const terminfo = associationParameter({
  get: (shell, name) => fact(shell, name) ?? shell.capabilities.describe('terminfo')?.strings.get(name),
  keys(shell) {
    const found = shell.capabilities.describe('terminfo');
    return found === undefined ? [] : [...found.flags.keys(), ...found.numbers.keys(), ...found.strings.keys()];
  },
});

export default defineModule({ strings: 'bytes', undoable: true, builtins: { echoti }, parameters: { terminfo } });
