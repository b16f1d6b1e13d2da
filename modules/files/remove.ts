import { builtin, sys, warn } from 'tzsh/module';
import { calls, isDirectory } from './addon.ts';
import { cautionFor, confirm } from './confirm.ts';
import { visitFiles } from './tree.ts';

/** Removes files, and with `-r` whole trees. */
export const rm = builtin(
  { options: { d: 'flag', f: 'flag', i: 'flag', R: 'flag', r: 'flag', s: 'flag' }, operands: [1, Infinity] },
  (call) => {
    const { options } = call;
    const recursive = !options.d && (options.R || options.r);
    const caution = cautionFor(options);
    return visitFiles(call, call.operands, {
      recursive,
      paranoid: options.s,
      quiet: options.f,
      order: 'after',
      act(entry) {
        const { directory, name } = entry;
        if (options.d || !isDirectory(entry.mode))
          return confirm(call, 'remove', entry, caution) ? calls.unlink(directory, name) : 0;
        if (!recursive) return -sys.errno.EISDIR;
        return caution !== 'always' || confirm(call, 'remove', entry, caution) ? calls.rmdir(directory, name) : 0;
      },
    });
  },
);

/** Removes empty directories. */
export const rmdir = builtin({ operands: [1, Infinity] }, (call) => {
  let status = 0;
  for (const path of call.operands) {
    const outcome = sys.rmdir(path);
    if (outcome < 0) status = warn(call, `cannot remove directory \`${path}': ${sys.errorText(outcome)}`);
  }
  return status;
});
