import { patternOperators } from '../../builtins/enable.ts';
import { replaceFunction } from '../../exec/autoload.ts';
import { CommandTable } from '../../exec/path.ts';
import { Directories, inHashOrder, newFunction, type ShellFunction, type Table } from '../../state/index.ts';
import { printFunction, printList } from '../../syntax/index.ts';
import { Area } from './area.ts';

/** A live view of names, each with a string. */
export interface TableView {
  get(name: string): string | undefined;
  has(name: string): boolean;
  names(): string[];
}

/** A view through which the table can be changed. */
export interface WritableTableView extends TableView {
  set(name: string, value: string): void;
  delete(name: string): void;
}

/** Which entries of a table to see: those in use, or those that `disable` has hidden. */
export type TableSide = 'enabled' | 'disabled';

/** The sizes with which zsh's tables start. They decide the order of the names, which scripts come to depend on. */
const BUCKETS = { aliases: 23, suffixAliases: 11, functions: 7, builtins: 85, namedDirectories: 201 };

function bodyText({ body, redirections = [], autoload, trace }: ShellFunction): string {
  if (body === undefined)
    return `builtin autoload -X${autoload?.suppressAliases ? 'U' : ''}${trace === 'deep' ? 't' : ''}`;
  if (redirections.length > 0) return printFunction('', body, redirections).slice(' () '.length);
  return printList(body, { depth: 1 }) || '\t';
}

function sourceOf({ name, body, file, autoload }: ShellFunction): string {
  if (body !== undefined) return file ?? '';
  return autoload?.directory === undefined ? '' : `${autoload.directory}/${name}`;
}

/** The tables in which the shell looks names up. */
export class TablesArea extends Area {
  /** Aliases of one kind, with what they stand for. */
  aliases(kind: 'regular' | 'global' | 'suffix', side: TableSide = 'enabled'): WritableTableView {
    const table = kind === 'suffix' ? this.shell.suffixAliases : this.shell.aliases;
    const global = kind === 'global';
    const view = this.view(
      kind === 'suffix' ? BUCKETS.suffixAliases : BUCKETS.aliases,
      () => table[side],
      (alias) => alias.text,
      (alias) => alias.global === global,
    );
    return this.writable(
      view,
      (name, text) => this.place(table, side, name, { text, global }),
      (name) => table.delete(name),
    );
  }

  /** Functions, with the text of their bodies. A body that does not parse is reported, and changes nothing. */
  functions(side: TableSide = 'enabled'): WritableTableView {
    const { shell } = this;
    const define = (name: string, text: string): void => {
      const body = this.facade.code.attempt(() => shell.interpreter.parse(text));
      if (body === undefined) return shell.diagnostics.warn('invalid function definition');
      replaceFunction(shell, name, newFunction({ name, body, file: undefined, line: 0, sticky: shell.sticky }));
      if (side === 'disabled') shell.functions.disable(name);
    };
    const view = this.view(BUCKETS.functions, () => shell.functions[side], bodyText);
    return this.writable(view, define, (name) => replaceFunction(shell, name, undefined));
  }

  /** Functions, with the files that they come from. */
  functionSources(side: TableSide = 'enabled'): TableView {
    return this.view(BUCKETS.functions, () => this.shell.functions[side], sourceOf);
  }

  /** Builtins, each `defined`, or `undefined` until its module is loaded. */
  builtins(side: TableSide = 'enabled'): TableView {
    return this.view(
      BUCKETS.builtins,
      () => this.shell.builtins[side],
      (builtin) => (builtin.autoloads ? 'undefined' : 'defined'),
    );
  }

  /** Reserved words. */
  reservedWords(side: TableSide = 'enabled'): string[] {
    return this.codec.listFromShell([...this.shell.reservedWords[side].keys()]);
  }

  /** The operators of patterns. */
  patternOperators(side: TableSide = 'enabled'): string[] {
    return patternOperators.filter((operator) => this.shell.disabledPatterns.has(operator) === (side === 'disabled'));
  }

  /** The command hash table, with the path of each program. It is filled as it is read, as the options allow. */
  commands(): WritableTableView {
    const { shell, codec } = this;
    const table = shell.service(CommandTable);
    const get = (name: string): string | undefined => {
      const path = table.lookUp(codec.toShell(name));
      return path === undefined ? undefined : codec.fromShell(path);
    };
    const names = (): string[] => {
      if (shell.options.hashListAll) table.fill();
      return codec.listFromShell([...table.entries.keys()]);
    };
    const view: TableView = { get, names, has: (name) => get(name) !== undefined };
    return this.writable(
      view,
      (name, path) => table.add(name, path),
      (name) => table.delete(name),
    );
  }

  /** Named directories, as `hash -d` lists them. */
  namedDirectories(): WritableTableView {
    const { named } = this.shell.service(Directories);
    const view = this.view(
      BUCKETS.namedDirectories,
      () => named.enabled,
      (path) => path,
    );
    return this.writable(
      view,
      (name, path) => named.set(name, path),
      (name) => named.delete(name),
    );
  }

  private place<Entry>(table: Table<Entry>, side: TableSide, name: string, entry: Entry): void {
    table.set(name, entry);
    if (side === 'disabled') table.disable(name);
  }

  private view<Entry>(
    bucketCount: number,
    entries: () => ReadonlyMap<string, Entry>,
    describe: (entry: Entry) => string,
    belongs: (entry: Entry) => boolean = () => true,
  ): TableView {
    const { codec } = this;
    const find = (name: string): Entry | undefined => {
      const entry = entries().get(codec.toShell(name));
      return entry !== undefined && belongs(entry) ? entry : undefined;
    };
    return {
      has: (name) => find(name) !== undefined,
      get(name) {
        const entry = find(name);
        return entry === undefined ? undefined : codec.fromShell(describe(entry));
      },
      names: () =>
        inHashOrder([...entries().keys()], bucketCount).flatMap((name) => {
          const entry = entries().get(name);
          return entry !== undefined && belongs(entry) ? codec.fromShell(name) : [];
        }),
    };
  }

  private writable(
    view: TableView,
    set: (name: string, value: string) => void,
    remove: (name: string) => void,
  ): WritableTableView {
    const { codec } = this;
    return {
      ...view,
      set: (name, value) => set(codec.toShell(name), codec.toShell(value)),
      delete: (name) => void (view.has(name) && remove(codec.toShell(name))),
    };
  }
}
