// zsh/cap: POSIX capabilities of the shell and of files.
import { builtin, BuiltinError, defineModule, loadAddon, sys, warn } from 'tzsh/module';

/** Without a path, a call is about this process. A failure is a negative errno. */
interface Calls {
  /** Opens libcap, and says whether the system has it. */
  load(): boolean;
  isValid(text: string): boolean;
  get(path?: string): string | number;
  set(text: string, path?: string): number;
}

const calls = loadAddon<Calls>('cap');

function validate(text: string): void {
  if (!calls.isValid(text)) throw new BuiltinError('invalid capability string');
}

const cap = builtin({ operands: [0, 1] }, ({ operands, out }) => {
  if (operands.length === 0) {
    const text = calls.get();
    if (typeof text === 'number') throw new BuiltinError(`can't get capabilities: ${sys.errorText(text)}`);
    return out.write(`${text}\n`);
  }
  validate(operands[0]);
  const outcome = calls.set(operands[0]);
  if (outcome < 0) throw new BuiltinError(`can't change capabilities: ${sys.errorText(outcome)}`);
});

const getcap = builtin({ operands: [1, Infinity] }, (call) => {
  let status = 0;
  for (const path of call.operands) {
    const text = calls.get(path);
    if (typeof text === 'number') status = warn(call, `${path}: ${sys.errorText(text)}`);
    else call.out.write(`${path} ${text}\n`);
  }
  return status;
});

const setcap = builtin({ operands: [2, Infinity] }, (call) => {
  const [text, ...paths] = call.operands;
  validate(text);
  let status = 0;
  for (const path of paths) {
    const outcome = calls.set(text, path);
    if (outcome < 0) status = warn(call, `${path}: ${sys.errorText(outcome)}`);
  }
  return status;
});

export default defineModule({
  strings: 'bytes',
  builtins: { cap, getcap, setcap },
  setUp() {
    if (!calls.load()) throw new Error('libcap is missing: install the package libcap2');
  },
});
