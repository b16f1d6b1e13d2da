// The working directory, the directory stack, and the names of directories.
import * as sys from '../sys/index.ts';
import type { Shell } from './shell.ts';
import { Table } from './table.ts';

/** Where the descriptor that leads back from a subshell is kept: well clear of those that `{fd}>` hands out. */
const RETURN_DESCRIPTOR = 200;

function isWorkingDirectory(path: string): boolean {
  const there = sys.stat(path);
  const here = sys.stat('.');
  if (typeof there === 'number' || typeof here === 'number') return false;
  return there.inode === here.inode && there.device === here.device;
}

function withoutFinalSlashes(path: string): string {
  return path.replace(/(?<=[^/])\/+$/, '');
}

/** The working directory, the directory stack and named directories. */
export class Directories {
  /** `hash -d` */
  readonly named: Table<string>;
  private readonly state: { logical: string; previous: string; stack: readonly string[] } = {
    logical: '.',
    previous: '.',
    stack: [],
  };
  /** The subshell that last noted where the process was. */
  private returnEpoch = 0;

  constructor(private readonly shell: Shell) {
    this.named = new Table(shell.journal);
  }

  /** The working directory by the path that led to it. Assigning to `$PWD` does not change it. */
  get logical(): string {
    return this.state.logical;
  }

  /** The working directory before the last change. */
  get previous(): string {
    return this.state.previous;
  }

  /** `$dirstack`: the stack without the working directory. */
  get stack(): readonly string[] {
    return this.state.stack;
  }

  /** The stack as `dirs` shows it. */
  list(): string[] {
    return [this.logical, ...this.stack];
  }

  /** The place in `list()` that `+n`, `-n` or `n` means. It may lie outside the list. */
  indexOf(entry: string): number {
    const count = Math.abs(Number(entry));
    return (entry[0] === '-') === this.shell.options.pushdMinus ? count : this.stack.length - count;
  }

  /** The working directory with no links in its path. */
  physical(): string {
    const path = sys.getcwd();
    return typeof path === 'string' ? path : this.logical;
  }

  setStack(stack: readonly string[]): void {
    this.shell.journal.remember(this.state, 'stack');
    this.state.stack = stack;
  }

  /** Finds the working directory as the shell starts, and sets `$PWD` and `$OLDPWD`. */
  start(): void {
    const { parameters } = this.shell;
    const candidates = [parameters.getScalar('HOME'), parameters.getScalar('PWD')];
    const logical = candidates.find(
      (path) => path?.startsWith('/') && !/\/\.\.?(\/|$)/.test(path) && isWorkingDirectory(path),
    );
    const path = logical ?? this.physical();
    this.state.logical = parameters.getScalar('OLDPWD') ?? path;
    this.arrive(path);
    parameters.directoryNamer = (name, value) => this.parameterChanged(name, value);
  }

  /** Moves the process, and returns 0 or a negative errno. Call `arrive` next. */
  enter(path: string): number {
    this.prepareReturn();
    return sys.chdir(path);
  }

  /** Notes that the process is now in `path`, and sets `$PWD` and `$OLDPWD`. A path that leads elsewhere is corrected. */
  arrive(path: string): void {
    const { journal, parameters } = this.shell;
    journal.remember(this.state, 'previous');
    journal.remember(this.state, 'logical');
    this.state.previous = this.logical;
    this.state.logical = path;
    if (!isWorkingDirectory(path)) this.state.logical = this.physical();
    for (const [name, value] of [
      ['PWD', this.logical],
      ['OLDPWD', this.previous],
    ]) {
      const parameter = parameters.prepare(parameters.binding(name), 'scalar');
      if (parameter === undefined) continue;
      if (!parameter.attributes.exported) parameters.changeAttributes(parameter, { exported: true });
      parameters.storeText(parameter, value);
    }
  }

  /** The directory that `~name` means. An interactive shell goes on to use the name in prompts. */
  lookUp(name: string): string | undefined {
    const known = this.named.get(name);
    if (known !== undefined) return known;
    const { parameters } = this.shell;
    const parameter = parameters.own(parameters.binding(name));
    const value =
      parameter?.type === 'scalar' && parameter.level === 0 && parameter.isSet
        ? parameters.textOf(parameter)
        : undefined;
    if (parameter !== undefined && value?.startsWith('/')) {
      if (!this.shell.options.interactive) return value;
      parameters.changeAttributes(parameter, { namesDirectory: true });
      this.parameterChanged(name, value);
      return value;
    }
    const home = sys.findUser(name)?.home;
    if (home !== undefined) this.parameterChanged(name, home);
    return home;
  }

  /** Names every user's home directory. */
  nameAllUsers(): void {
    for (const { name, home } of sys.allUsers()) {
      if (this.named.find(name) === undefined) this.parameterChanged(name, home);
    }
  }

  private parameterChanged(name: string, value: string | undefined): void {
    if (!this.shell.options.interactive) return;
    if (value?.startsWith('/')) this.named.set(name, withoutFinalSlashes(value));
    else this.named.delete(name);
  }

  /** A subshell that shares its parent's process must put it back, even if the directory is renamed meanwhile. */
  private prepareReturn(): void {
    const { journal } = this.shell;
    if (!journal.active || this.returnEpoch === journal.epoch) return;
    const descriptor = sys.moveAbove(sys.open('.', { read: true, closeOnExec: true }), RETURN_DESCRIPTOR);
    if (descriptor < 0) return journal.leaveProcess();
    const outerEpoch = this.returnEpoch;
    this.returnEpoch = journal.epoch;
    journal.record(() => {
      sys.fchdir(descriptor);
      sys.close(descriptor);
      this.returnEpoch = outerEpoch;
    });
  }
}

/** Asks `zsh_directory_name` and its kin in turn. Gives `$reply` as the first to succeed leaves it. */
export function callDirectoryNamers(shell: Shell, request: 'n' | 'd', text: string): readonly string[] | undefined {
  const others = shell.parameters.getArray('zsh_directory_name_functions') ?? [];
  for (const name of ['zsh_directory_name', ...others]) {
    const namer = shell.functions.get(name);
    if (namer === undefined) continue;
    const { status } = shell;
    const outcome = shell.interpreter.callFunction(namer, [request, text]);
    shell.status = status;
    if (outcome === 0) return shell.parameters.getArray('reply');
  }
  return undefined;
}

/** `path` with a prefix written as `~name`, by the name that saves the most. */
export function abbreviateDirectory(shell: Shell, path: string): string {
  let best = { name: '', length: 0, saving: 0 };
  const consider = (directory: string, name: string): void => {
    const { length } = directory;
    const saving = length - name.length;
    if (saving <= best.saving || name === 'PWD' || name === 'OLDPWD') return;
    if (path.startsWith(directory) && (path.length === length || path[length] === '/')) best = { name, length, saving };
  };
  const home = shell.parameters.specialText('HOME');
  if (home !== '/') consider(home, '');
  shell.service(Directories).named.enabled.forEach(consider);
  const reply = callDirectoryNamers(shell, 'd', path);
  if (reply?.length === 2 && Number(reply[1]) > best.saving) return `~[${reply[0]}]${path.slice(Number(reply[1]))}`;
  return best.saving > 0 ? `~${best.name}${path.slice(best.length)}` : path;
}
