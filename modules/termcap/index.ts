// zsh/termcap: the terminal's capabilities, by their two-letter termcap codes.
import { associationParameter, builtin, BuiltinError, defineModule, type ModuleShell } from 'tzsh/module';

const SIZES = new Map([
  ['co', 'COLUMNS'],
  ['li', 'LINES'],
]);

/** A number or a flag, as text. The size of the screen is its real one where that is known. */
function fact(shell: ModuleShell, code: string): string | undefined {
  const description = shell.capabilities.describe('termcap');
  if (description === undefined) return undefined;
  const size = SIZES.get(code);
  const number = (size !== undefined && shell.parameters.getInteger(size)) || description.numbers.get(code);
  if (number !== undefined) return `${number}`;
  const flag = description.flags.get(code);
  return flag === undefined ? undefined : flag ? 'yes' : 'no';
}

const echotc = builtin({ operands: [1, Infinity] }, ({ shell, operands: [name, ...given], out }) => {
  const description = shell.capabilities.describe('termcap');
  if (description === undefined) return 1;
  const code = name.slice(0, 2);
  const known = fact(shell, code);
  if (known !== undefined) return out.write(`${known}\n`);
  const capability = description.strings.get(code);
  if (!capability) throw new BuiltinError(`no such capability: ${name}`);
  const wanted = new Set(capability.match(/%p\d/g)).size;
  if (given.length < wanted) throw new BuiltinError('not enough arguments');
  // zsh asks for an argument for each number that the sequence might print.
  if (given.length > Math.max(wanted, capability.match(/%[d23.+]/g)?.length ?? 0)) {
    throw new BuiltinError('too many arguments');
  }
  const values = given.map((text) => Number.parseInt(text, 10) || 0);
  return out.write(shell.capabilities.instantiate(capability, values));
});

const termcap = associationParameter({
  get: (shell, code) => fact(shell, code) ?? shell.capabilities.describe('termcap')?.strings.get(code),
  keys(shell) {
    const found = shell.capabilities.describe('termcap');
    return found === undefined
      ? []
      : new Set([...found.flags.keys(), ...found.numbers.keys(), ...found.strings.keys()]);
  },
});

export default defineModule({ strings: 'bytes', undoable: true, builtins: { echotc }, parameters: { termcap } });
