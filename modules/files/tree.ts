// Visiting the operands of `rm`, `chmod` and `chown`. Each directory is held open while it is walked and no link is
// followed into one, so moving things about meanwhile cannot lead the walk elsewhere.
import { type BuiltinCall, sys, warn } from 'tzsh/module';
import { calls, isDirectory } from './addon.ts';

/** A file that has been reached. */
export interface Entry {
  /** As the user would write it. */
  readonly path: string;
  readonly directory: number;
  readonly name: string;
  readonly mode: number;
}

/** What to do, and where. An action returns 0 or a negative errno. */
export interface Visit {
  readonly recursive: boolean | undefined;
  /** Refuse an operand whose path goes through a symbolic link. */
  readonly paranoid: boolean | undefined;
  /** Report nothing, and succeed. */
  readonly quiet?: boolean;
  /** Whether a directory is acted on before its contents, or after them. */
  readonly order: 'before' | 'after';
  act(entry: Entry): number;
}

type Caller = Pick<BuiltinCall, 'shell' | 'name' | 'out'>;

class TreeWalk {
  status = 0;

  constructor(
    private readonly call: Caller,
    private readonly visit: Visit,
  ) {}

  operand(path: string): void {
    const names = path.split('/').filter((name) => name !== '');
    if (!this.visit.paranoid || names.length === 0) return this.entry(path, calls.workingDirectory, path);
    const step = (directory: number, [name, ...rest]: string[]): void => {
      if (rest.length === 0) this.entry(path, directory, name);
      else this.inside(path, directory, name, (inner) => step(inner, rest));
    };
    step(calls.workingDirectory, path.startsWith('/') ? ['/', ...names] : names);
  }

  private entry(path: string, directory: number, name: string): void {
    this.call.shell.code.checkInterrupt();
    const { visit } = this;
    const mode = calls.mode(directory, name);
    if (mode < 0) return this.check(path, mode);
    const entry = { path, directory, name, mode };
    if (visit.order === 'before') this.check(path, visit.act(entry));
    if (visit.recursive && isDirectory(mode)) this.inside(path, directory, name, (inner) => this.contents(path, inner));
    if (visit.order === 'after') this.check(path, visit.act(entry));
  }

  private contents(path: string, directory: number): void {
    const names = calls.list(directory);
    if (typeof names === 'number') return this.check(path, names);
    for (const name of names) if (name !== '.' && name !== '..') this.entry(`${path}/${name}`, directory, name);
  }

  private inside(path: string, directory: number, name: string, body: (inner: number) => void): void {
    const inner = calls.openDirectory(directory, name);
    if (inner < 0) return this.check(path, inner);
    try {
      body(inner);
    } finally {
      sys.close(inner);
    }
  }

  private check(path: string, outcome: number): void {
    if (outcome < 0 && !this.visit.quiet) this.status = warn(this.call, `${path}: ${sys.errorText(outcome)}`);
  }
}

/** Visits each of `paths`, reports what fails, and returns the status. */
export function visitFiles(call: Caller, paths: readonly string[], visit: Visit): number {
  const walk = new TreeWalk(call, visit);
  for (const path of paths) walk.operand(path);
  return walk.status;
}
