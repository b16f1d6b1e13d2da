// zsh/zprof: how long each shell function takes, for as long as the module is loaded.
import { builtin, defineModule, defineState, type ModuleShell } from 'tzsh/module';
import { Profile } from './profile.ts';
import { report } from './report.ts';

const stateOf = defineState(() => ({ profile: new Profile() }));

/** Anonymous functions are told apart by where they stand. */
function distinctName(shell: ModuleShell, name: string): string {
  if (name !== '(anon)') return name;
  const [{ definedAt }] = shell.stack.frames();
  return `${name} [${definedAt.name}:${definedAt.line}]`;
}

const zprof = builtin({ options: { c: 'flag' }, operands: [0, 0] }, ({ shell, options, out }) => {
  if (options.c) stateOf(shell).profile = new Profile();
  else out.write(report(stateOf(shell).profile));
});

export default defineModule({
  strings: 'bytes',
  builtins: { zprof },
  wrapFunctions: (shell, name, run) =>
    stateOf(shell).profile.measure(distinctName(shell, name), run, (undo) => shell.processes.onUndo(undo)),
});
