// `dirs` and `pwd`: showing the directory stack and the working directory.
import { abbreviateDirectory, Directories, type Shell } from '../state/index.ts';
import { builtin } from './define.ts';

/** The stack as `dirs` prints it, given that builtin's options. */
export function formatStack(shell: Shell, options: { l?: boolean; p?: boolean; v?: boolean }): string {
  const list = shell.service(Directories).list();
  const shown = options.l ? list : list.map((path) => abbreviateDirectory(shell, path));
  if (options.v) return shown.map((path, index) => `${index}\t${path}\n`).join('');
  return `${shown.join(options.p ? '\n' : ' ')}\n`;
}

/** Prints the directory stack, or replaces it. */
export const dirs = builtin(
  { options: { c: 'flag', l: 'flag', p: 'flag', v: 'flag' }, undoable: true },
  ({ options, operands, shell, out }) => {
    const replaces = (options.c || operands.length > 0) && !options.p && !options.v;
    if (replaces) shell.service(Directories).setStack(operands);
    else out.write(formatStack(shell, options));
    return 0;
  },
);

/** Prints the working directory. */
export const pwd = builtin(
  { options: { L: 'flag', P: 'flag', r: 'flag' }, operands: [0, 0], undoable: true },
  ({ options, shell, out }) => {
    const directories = shell.service(Directories);
    const physical = options.P || options.r || (shell.options.chaseLinks && !options.L);
    out.write(`${physical ? directories.physical() : directories.logical}\n`);
    return 0;
  },
);
