// zsh/system: system calls on descriptors, error numbers, process ids and file locks.
import {
  associationParameter,
  builtin,
  type BuiltinCall,
  BuiltinError,
  defineModule,
  type ModuleShell,
  sys,
} from 'tzsh/module';
import { errnos, syserror } from './errors.ts';
import { flock } from './lock.ts';
import { sysopen } from './open.ts';
import { sysread, sysseek, systell, syswrite } from './transfer.ts';

const BAD_SYNTAX = 255;

const subcommands = new Map<string, (call: BuiltinCall, words: string[]) => number>([
  ['flock', flock],
  ['supports', supports],
]);

function supports(_call: BuiltinCall, words: string[]): number {
  if (words.length === 1) return subcommands.has(words[0]) ? 0 : 1;
  throw new BuiltinError(`supports: ${words.length === 0 ? 'not enough' : 'too many'} arguments`, BAD_SYNTAX);
}

const zsystem = builtin({ operands: [1, Infinity] }, (call) => {
  const [name, ...words] = call.operands;
  const subcommand = subcommands.get(name);
  if (subcommand === undefined) throw new BuiltinError(`unknown subcommand: ${name}`);
  return subcommand(call, words);
});

const processIds = new Map<string, (shell: ModuleShell) => number>([
  ['pid', () => sys.getpid()],
  ['ppid', () => sys.getppid()],
  ['procsubstpid', (shell) => shell.processes.lastSubstitutionPid],
]);

// Not undoable, so that a subshell which asks for its id has one of its own.
const sysparams = associationParameter({
  keys: () => processIds.keys(),
  get: (shell, key) => processIds.get(key)?.(shell).toString(),
});

export default defineModule({
  strings: 'bytes',
  builtins: { syserror, sysread, syswrite, sysopen, sysseek, zsystem },
  mathFunctions: { systell },
  parameters: { errnos, sysparams },
});
