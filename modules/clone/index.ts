// zsh/clone: a copy of the shell on another terminal.
import { builtin, BuiltinError, defineModule, loadAddon, sys } from 'tzsh/module';

interface Calls {
  /** Makes a terminal the controlling one of this session. */
  control(terminal: number): number;
}

const calls = loadAddon<Calls>('clone');

const clone = builtin({ operands: [1, 1] }, ({ shell, name, operands: [path] }) => {
  const terminal = sys.moveAbove(sys.open(path, { read: true, write: true }), 10);
  if (terminal < 0) throw new BuiltinError(`${path}: ${sys.errorText(terminal)}`);
  try {
    if (!sys.isatty(terminal)) throw new BuiltinError(`${path}: not a terminal`);
    shell.processes.clone(() => {
      sys.setsid();
      for (const descriptor of [0, 1, 2]) sys.dup2(terminal, descriptor);
      if (calls.control(terminal) < 0)
        shell.warn(`could not make ${path} my controlling tty, job control disabled`, name);
    });
  } finally {
    sys.close(terminal);
  }
});

export default defineModule({ strings: 'bytes', builtins: { clone } });
