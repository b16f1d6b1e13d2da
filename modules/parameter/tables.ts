// Aliases, functions, builtins, commands and the other things that the shell finds by name.
import {
  arrayParameter,
  type AssociationParameter,
  associationParameter,
  defineState,
  type ModuleShell,
  type ParameterFeature,
  type TableView,
  type TablesArea,
  type WritableTableView,
} from 'tzsh/module';

function reading(viewOf: (shell: ModuleShell) => TableView): AssociationParameter {
  return {
    get: (shell, name) => viewOf(shell).get(name),
    has: (shell, name) => viewOf(shell).has(name),
    keys: (shell) => viewOf(shell).names(),
  };
}

function readOnly(open: (tables: TablesArea) => TableView): ParameterFeature {
  return associationParameter(reading(defineState((shell) => open(shell.tables))));
}

/** `assignment` says whether assigning the whole adds to the table, or takes the place of what is in it. */
function writable(assignment: 'adds' | 'replaces', open: (tables: TablesArea) => WritableTableView): ParameterFeature {
  const viewOf = defineState((shell) => open(shell.tables));
  const clear = (shell: ModuleShell): void => viewOf(shell).names().forEach(viewOf(shell).delete);
  return associationParameter({
    ...reading(viewOf),
    set: (shell, name, value) => viewOf(shell).set(name, value),
    delete: (shell, name) => viewOf(shell).delete(name),
    clear: assignment === 'replaces' ? clear : undefined,
  });
}

/** The parameters that show tables of names. */
export const tableParameters: Record<string, ParameterFeature> = {
  aliases: writable('replaces', (tables) => tables.aliases('regular')),
  dis_aliases: writable('replaces', (tables) => tables.aliases('regular', 'disabled')),
  galiases: writable('replaces', (tables) => tables.aliases('global')),
  dis_galiases: writable('replaces', (tables) => tables.aliases('global', 'disabled')),
  saliases: writable('replaces', (tables) => tables.aliases('suffix')),
  dis_saliases: writable('replaces', (tables) => tables.aliases('suffix', 'disabled')),
  functions: writable('adds', (tables) => tables.functions()),
  dis_functions: writable('adds', (tables) => tables.functions('disabled')),
  functions_source: readOnly((tables) => tables.functionSources()),
  dis_functions_source: readOnly((tables) => tables.functionSources('disabled')),
  builtins: readOnly((tables) => tables.builtins()),
  dis_builtins: readOnly((tables) => tables.builtins('disabled')),
  commands: writable('adds', (tables) => tables.commands()),
  nameddirs: writable('replaces', (tables) => tables.namedDirectories()),
  reswords: arrayParameter({ get: (shell) => shell.tables.reservedWords() }),
  dis_reswords: arrayParameter({ get: (shell) => shell.tables.reservedWords('disabled') }),
  patchars: arrayParameter({ get: (shell) => shell.tables.patternOperators() }),
  dis_patchars: arrayParameter({ get: (shell) => shell.tables.patternOperators('disabled') }),
};
