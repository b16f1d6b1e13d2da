import { builtin, sys, warn } from 'tzsh/module';
import { parseMode } from './permissions.ts';

/** Whoever makes a parent must be able to make the next directory in it. */
const OWNER_WRITE_AND_SEARCH = 0o300;

/** Makes a directory with exactly `mode`. */
function create(path: string, mode: number): number {
  const mask = sys.umask(0);
  const outcome = sys.mkdir(path, mode);
  sys.umask(mask);
  return outcome;
}

function ancestorsOf(path: string): string[] {
  return [...path.matchAll(/(?<=[^/])\//g)].map(({ index }) => path.slice(0, index));
}

/** Makes directories. */
export const mkdir = builtin({ options: { p: 'flag', m: 'value' }, operands: [1, Infinity] }, (call) => {
  const { options } = call;
  const mode = options.m === undefined ? 0o777 & ~sys.umask() : parseMode(options.m);
  const make = (path: string, permissions: number): boolean => {
    const outcome = create(path, permissions);
    if (outcome === 0 || (options.p && sys.fileType(path) === 'directory')) return true;
    warn(call, `cannot make directory \`${path}': ${sys.errorText(outcome)}`);
    return false;
  };
  let status = 0;
  for (const operand of call.operands) {
    const path = operand.replace(/(?<=[^/])\/+$/, '');
    const parents = options.p ? ancestorsOf(path) : [];
    if (!parents.every((parent) => make(parent, mode | OWNER_WRITE_AND_SEARCH)) || !make(path, mode)) status = 1;
  }
  return status;
});
