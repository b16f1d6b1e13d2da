// `source` and `.`
import { Runtime } from '../exec/index.ts';
import { BuiltinError, FatalError, Flow, type Shell } from '../state/index.ts';
import * as sys from '../sys/index.ts';
import { builtin, warn } from './define.ts';

/** The places to try for `file`. Only `source` looks in the working folder without being asked to. */
function candidates(shell: Shell, file: string, name: string): string[] {
  const hasSlash = file.includes('/');
  const anchored = /^\.{0,2}\//.test(file);
  const direct = hasSlash || name === 'source' ? [file] : [];
  if (anchored || (hasSlash && !shell.options.pathDirs)) return direct;
  return [
    ...direct,
    ...shell.parameters.path.map((folder) => (folder === '' || folder === '.' ? file : `${folder}/${file}`)),
  ];
}

export const source = builtin({ operands: [1, Infinity], special: true, undoable: true }, (call) => {
  const { shell, name } = call;
  const [file, ...args] = call.operands;
  const { EACCES, ENOENT, ENOTDIR } = sys.errno;
  let reason = ENOENT;
  for (const path of candidates(shell, file, name)) {
    if (sys.fileType(path) === 'directory') continue;
    const status = shell.interpreter.source(path, args);
    if (status !== undefined) return status;
    const error = sys.lastError();
    if (path === file ? file.includes('/') || error !== EACCES : ![EACCES, ENOENT, ENOTDIR].includes(error))
      reason = error;
  }
  const message = `${sys.errorText(reason)}: ${file}`;
  const isFatal = shell.options.posixBuiltins && shell.service(Runtime).demotedAt !== shell.evalContext.length;
  if (!isFatal) throw new BuiltinError(message, 127);
  warn(call, message);
  shell.flow = Flow.Error;
  throw new FatalError(message);
});
