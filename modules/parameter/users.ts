import { associationParameter, defineState, type ModuleShell, type ParameterFeature, sys } from 'tzsh/module';

const homesOf = defineState(() => new Map(sys.allUsers().map(({ name, home }) => [name, home])));

/** As in zsh, a script does not read the whole password database. */
function homes(shell: ModuleShell): ReadonlyMap<string, string> {
  return shell.options.current.interactive ? homesOf(shell) : new Map();
}

function groups(): Map<string, string> {
  const found = [...sys.getgroups(), sys.getegid()].flatMap((id) => sys.findGroup(id) ?? []);
  return new Map(found.map(({ name, gid }) => [name, String(gid)]));
}

/** The parameters that show users and groups. */
export const userParameters: Record<string, ParameterFeature> = {
  userdirs: associationParameter({
    get: (shell, name) => homes(shell).get(name),
    keys: (shell) => homes(shell).keys(),
  }),
  usergroups: associationParameter({ get: (_shell, name) => groups().get(name), keys: () => groups().keys() }),
};
