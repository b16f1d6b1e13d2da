// Finds out what the words of a line name, without expanding or running anything.
import { type ModuleShell, sys } from 'tzsh/module';

/** What a command word runs. */
export type CommandKind = 'function' | 'builtin' | 'command' | 'path' | 'unknown';

const isProgram = (path: string): boolean => sys.access(path, 'execute') === 0 && sys.fileType(path) !== 'directory';

/** Each answer that needs the file system is kept, so make a new one for each line. */
export class Names {
  private readonly commands = new Map<string, CommandKind | undefined>();
  private readonly paths = new Map<string, boolean>();

  constructor(private readonly shell: ModuleShell) {}

  /** Undefined if only running the line could tell. */
  command(word: string): CommandKind | undefined {
    if (!this.commands.has(word)) {
      const name = this.literal(word.replace(/^=(?=.)/, ''));
      this.commands.set(word, name === undefined ? undefined : this.findCommand(name));
    }
    return this.commands.get(word);
  }

  isPath(word: string): boolean {
    let exists = this.paths.get(word);
    if (exists === undefined) {
      const path = this.literal(word);
      exists = path !== undefined && sys.access(path, 'exists') === 0;
      this.paths.set(word, exists);
    }
    return exists;
  }

  private findCommand(name: string): CommandKind {
    const { functions, tables, parameters, options } = this.shell;
    if (functions.has(name)) return 'function';
    if (tables.builtins().has(name)) return 'builtin';
    const folders = parameters.getArray('path') ?? [];
    const places = name.includes('/') ? [name] : folders.map((folder) => `${folder || '.'}/${name}`);
    if (places.some(isProgram)) return 'command';
    return options.current.autoCd && sys.fileType(name) === 'directory' ? 'path' : 'unknown';
  }

  /** A word's value, if it needs no more than quote removal and a home or named directory. */
  private literal(word: string): string | undefined {
    const { parameters, quoting, tables } = this.shell;
    if (/[$`]|^!./.test(word.replace(/\\.|'[^']*'/gs, ''))) return undefined;
    const [tilde, name] = /^~([^/]*)/.exec(word) ?? [];
    if (tilde === undefined) return quoting.unquote(word);
    const folder = name ? tables.namedDirectories().get(name) : parameters.get('HOME');
    return folder === undefined ? undefined : folder + quoting.unquote(word.slice(tilde.length));
  }
}
