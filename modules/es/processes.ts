// Programs and subshells, their statuses, and how a process ends.
import { type DialectJob, type Ending, type ModuleShell, sys } from 'tzsh/module';
import { joined, textOf } from './closures.ts';
import { exportVariables } from './environment.ts';
import type { Interpreter, Mode } from './interpreter.ts';
import { signalName, signalNumber, Signals } from './signals.ts';
import { exceptionOf, exitCode, fail, FALSE, type List } from './values.ts';

const statusOf = ({ code, signal, coreDumped }: Ending): string =>
  signal === 0 ? String(code) : signalName(signal) + (coreDumped ? '+core' : '');

export class Processes {
  readonly shell: ModuleShell;
  readonly signals: Signals;
  /** The background jobs that have not been waited for, by process id. */
  readonly background = new Map<string, DialectJob>();

  constructor(shell: ModuleShell) {
    this.shell = shell;
    this.signals = new Signals(shell);
  }

  runProgram(es: Interpreter, path: string, words: List, mode: Mode): List {
    const { dialect } = this.shell;
    const program = { path, argv: words.map(textOf), environment: exportVariables(es) };
    const job = mode.final ? undefined : dialect.job('foreground');
    const outcome = job ? job.spawn(program, () => joined(words)) : dialect.exec(program);
    if (job && outcome >= 0) return this.wait(job);
    const rescue = es.lookUp('fn-%exec-failure');
    const failure = (): List => {
      if (rescue.length > 0 && sys.access(path, 'execute') === 0) es.run([...rescue, path, ...words]);
      sys.write(2, `${path}: ${sys.strerror(-outcome)}\n`);
      return FALSE;
    };
    if (!job) this.shell.processes.exit(this.finish(failure));
    if (rescue.length === 0) return failure();
    const child = dialect.job('foreground');
    child.fork(
      () => this.finish(failure),
      () => path,
    );
    return this.wait(child);
  }

  /** Adds a subshell to a job, and gives its process id. */
  fork(es: Interpreter, job: DialectJob, command: List, { checked }: Mode): string {
    const body = (): List => {
      this.background.clear();
      this.signals.blocked = 0;
      return es.run(command, { checked, final: true });
    };
    const describe = (): string =>
      joined(command.map((term) => (typeof term === 'string' ? term : { ...term, scope: undefined })));
    return String(job.fork(() => this.finish(body), describe));
  }

  wait(job: DialectJob): List {
    const statuses = job.wait().map(statusOf);
    this.signals.raise();
    return statuses;
  }

  /** Waits for a job in the background, or for whichever ends first. */
  waitFor(wanted: string | undefined): List {
    if (wanted === undefined ? this.background.size === 0 : !this.background.has(wanted)) {
      fail(
        '$&wait',
        wanted === undefined ? 'wait: No child processes' : `wait: ${wanted} is not a child of this shell`,
      );
    }
    const candidates = [...this.background].filter(([pid]) => wanted === undefined || pid === wanted);
    for (;;) {
      if (candidates.length === 1) this.shell.dialect.waitFor(candidates[0][1]);
      else sys.poll([], 10);
      this.signals.raise();
      for (const [pid, job] of candidates) {
        const endings = job.endings();
        if (!endings) continue;
        this.background.delete(pid);
        return endings.map(statusOf);
      }
    }
  }

  report(exception: List): void {
    sys.write(
      2,
      `${exception[0] === 'error' ? joined(exception.slice(2)) : `uncaught exception: ${joined(exception)}`}\n`,
    );
  }

  /** Runs all that this process has left to do, and gives its exit status. */
  finish(body: () => List): number {
    try {
      return exitCode(body());
    } catch (thrown) {
      const exception = exceptionOf(thrown);
      if (exception[0] === 'exit') return exitCode(exception.slice(1));
      const signal = exception[0] === 'signal' ? signalNumber(joined(exception.slice(1))) : undefined;
      if (signal === undefined) this.report(exception);
      else {
        this.shell.dialect.trap(signal, 'default');
        sys.kill(sys.getpid(), signal);
      }
      return 1;
    }
  }
}
