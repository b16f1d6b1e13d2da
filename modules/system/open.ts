// `sysopen`
import { builtin, BuiltinError, sys } from 'tzsh/module';
import { calls, type OpenFlag } from './addon.ts';
import { checkName } from './arguments.ts';

const SYSTEM_ERROR = 2;

const FLAGS_BY_OPTION = new Map<string, readonly OpenFlag[]>([
  ['cloexec', []],
  ['creat', ['create']],
  ['create', ['create']],
  ['excl', ['create', 'exclusive']],
  ['noatime', ['noAccessTime']],
  ['nofollow', ['noFollow']],
  ['nonblock', ['nonBlocking']],
  ['sync', ['sync']],
  ['trunc', ['truncate']],
  ['truncate', ['truncate']],
]);

/** An option may also be spelled as in C: `O_CREAT`. */
function plainOption(spelling: string): string {
  const option = spelling.toLowerCase().replace(/^o_/, '');
  if (!FLAGS_BY_OPTION.has(option)) throw new BuiltinError(`unsupported option: ${spelling}`);
  return option;
}

function permissions(text: string = '666'): number {
  if (!/^[0-7]{3,}$/.test(text)) throw new BuiltinError(`invalid mode ${text}`);
  return Number.parseInt(text, 8);
}

export const sysopen = builtin(
  { options: { a: 'flag', r: 'flag', w: 'flag', m: 'value', o: 'value', u: 'value' }, operands: [1, 1] },
  ({ shell, options, operands: [path] }) => {
    if (options.u === undefined) throw new BuiltinError('file descriptor not specified');
    const target = /^\d$/.test(options.u) ? Number(options.u) : undefined;
    checkName(shell, options.u);
    const chosen = options.o?.split(',').map(plainOption) ?? [];
    const flags = chosen.flatMap((option) => FLAGS_BY_OPTION.get(option) ?? []);
    if (options.a) flags.push('append');
    if (options.a || options.w) flags.push(options.r ? 'readWrite' : 'write');
    const bits = flags.reduce((all, flag) => all | calls.openFlags[flag], 0);
    const mode = permissions(options.m);
    const opened = shell.code.retryInterrupted(() => calls.open(path, bits, mode));
    const inheritance = chosen.includes('cloexec') ? 'closeOnExec' : 'inherit';
    const descriptor = opened < 0 ? opened : shell.descriptors.giveToScriptAs(opened, target, inheritance);
    if (descriptor < 0) {
      sys.setLastError(-descriptor);
      throw new BuiltinError(`can't open file ${path}: ${sys.errorText(descriptor)}`, SYSTEM_ERROR);
    }
    if (target === undefined) shell.parameters.setNumber(options.u, descriptor);
  },
);
