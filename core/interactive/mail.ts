import { expandText } from '../expand/index.ts';
import { type Shell, Terminal } from '../state/index.ts';
import * as sys from '../sys/index.ts';

/** Looks at `$mailpath` or `$MAIL` every `$MAILCHECK` seconds. */
export class Mail {
  private lastCheck = sys.now().seconds;

  constructor(private readonly shell: Shell) {}

  checkIfDue(): void {
    const { parameters } = this.shell;
    const interval = parameters.getInteger('MAILCHECK') ?? 0;
    const now = sys.now().seconds;
    if (interval === 0 || now - this.lastCheck <= interval) return;
    const since = this.lastCheck;
    this.lastCheck = now;
    const listed = (parameters.getArray('mailpath') ?? []).filter((entry) => entry !== '');
    for (const entry of listed.length > 0 ? listed : [parameters.getScalar('MAIL') ?? '']) {
      const mark = entry.indexOf('?');
      this.check(mark < 0 ? entry : entry.slice(0, mark), mark < 0 ? undefined : entry.slice(mark + 1), since);
    }
  }

  private check(path: string, message: string | undefined, since: number): void {
    const status = sys.stat(path);
    if (typeof status === 'number') return;
    if (status.type === 'directory') {
      const listing = sys.readDirectory(path);
      for (const name of typeof listing === 'number' ? [] : listing.names)
        this.check(`${path}/${name}`, message, since);
      return;
    }
    const { size, atime, mtime } = status;
    if (size === 0) return;
    if (atime <= mtime && mtime >= since)
      this.say(message === undefined ? 'You have new mail.' : this.expand(message, path));
    if (this.shell.options.mailWarning && atime > mtime && atime > since)
      this.say(`The mail in ${path} has been read.`);
  }

  private expand(message: string, path: string): string {
    const { shell } = this;
    const { lastArgument } = shell;
    shell.lastArgument = path;
    try {
      return expandText(shell, message);
    } finally {
      shell.lastArgument = lastArgument;
    }
  }

  private say(line: string): void {
    this.shell.service(Terminal).announce(`${line}\n`);
  }
}
