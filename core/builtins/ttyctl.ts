import { Terminal } from '../state/index.ts';
import { builtin } from './define.ts';

export const ttyctl = builtin({ options: { f: 'flag', u: 'flag' }, operands: [0, 0] }, ({ shell, options, out }) => {
  const terminal = shell.service(Terminal);
  if (options.f || options.u) terminal.frozen = options.f === true;
  else out.write(`tty is ${terminal.frozen ? '' : 'not '}frozen\n`);
  return 0;
});
