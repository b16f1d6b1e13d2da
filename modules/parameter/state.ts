// Options, parameters, modules and the directory stack.
import { arrayParameter, associationParameter, type ModuleShell, type ParameterFeature } from 'tzsh/module';

function setOption(shell: ModuleShell, name: string, value: string): void {
  if (value !== 'on' && value !== 'off') shell.warn(`invalid value: ${value}`);
  else if (shell.options.get(name) === undefined) shell.warn(`no such option: ${name}`);
  else if (!shell.options.set(name, value === 'on')) shell.warn(`can't change option: ${name}`);
}

/** The parameters that show the shell's settings. */
export const stateParameters: Record<string, ParameterFeature> = {
  options: associationParameter({
    get(shell, name) {
      const isOn = shell.options.get(name);
      return isOn === undefined ? undefined : isOn ? 'on' : 'off';
    },
    keys: (shell) => shell.options.names(),
    set: setOption,
    delete: (shell, name) => setOption(shell, name, 'off'),
  }),
  parameters: associationParameter({
    get: (shell, name) => shell.parameters.describe(name),
    keys: (shell) => shell.parameters.names(),
  }),
  modules: associationParameter({
    get: (shell, name) => shell.modules.states().get(name),
    keys: (shell) => shell.modules.states().keys(),
  }),
  dirstack: arrayParameter({
    get: (shell) => shell.directories.stack,
    set: (shell, paths) => (shell.directories.stack = paths),
    unset: (shell) => (shell.directories.stack = []),
  }),
};
