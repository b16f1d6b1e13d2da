// Finding programs, starting them and waiting for jobs.
import { type DialectJob, type Ending, type ProgramCall, sys } from 'tzsh/module';
import type { List } from './nodes.ts';
import type { Rc } from './state.ts';
import { FALSE, signalName, statusOf } from './status.ts';

const DEATHS: Readonly<Record<string, string>> = {
  sighup: 'hangup',
  sigint: '',
  sigquit: 'quit',
  sigill: 'illegal instruction',
  sigabrt: 'abort',
  sigbus: 'bus error',
  sigfpe: 'floating point exception',
  sigkill: 'killed',
  sigsegv: 'segmentation violation',
  sigpipe: '',
  sigalrm: 'alarm clock',
  sigterm: 'terminated',
};

/** Whether a name is used as it is, and not looked for along a path. */
export const isAbsolute = (name: string): boolean => /^\.{0,2}\//.test(name);

export const inDirectory = (directory: string, name: string): string =>
  directory === '' || directory.endsWith('/') ? directory + name : `${directory}/${name}`;

export function isProgram(path: string): boolean {
  return sys.access(path, 'execute') === 0 && sys.fileType(path) === 'file';
}

export function findProgram(rc: Rc, name: string): string | undefined {
  if (isAbsolute(name)) return name;
  const directory = rc.names.get('path').find((candidate) => isProgram(inDirectory(candidate, name)));
  return directory === undefined ? undefined : inDirectory(directory, name);
}

/** Finds a program and hands it to `start`. If it cannot be run, this says why and returns a negative number. */
export function launch(rc: Rc, argv: List, start: (program: ProgramCall) => number): number {
  const path = findProgram(rc, argv[0]);
  if (path === undefined) {
    rc.complain(`rc: cannot find \`${argv[0]}'`);
    return -sys.errno.ENOENT;
  }
  const outcome = start({ path, argv: [...argv], environment: rc.names.environment() });
  if (outcome < 0) rc.complainOf(argv[0], outcome);
  return outcome;
}

/** The status of processes that have ended. It tells of those that a signal killed, unless job control has. */
export function statusOfAll(rc: Rc, endings: readonly Ending[]): List {
  for (const { signal, coreDumped } of endings) {
    if (signal === 0 || rc.shell.options.current.monitor) continue;
    const message = DEATHS[signalName(signal)] ?? signalName(signal);
    if (message) rc.complain(message + (coreDumped ? '--core dumped' : ''));
  }
  return endings.map(statusOf);
}

/** Waits for a job in the foreground, and gives its status. */
export function waitFor(rc: Rc, job: DialectJob): List {
  const status = (rc.status = statusOfAll(rc, job.wait()));
  rc.handleSignals();
  return status;
}

export function runProgram(rc: Rc, argv: List): List {
  const job = rc.shell.dialect.job('foreground');
  return launch(rc, argv, (program) => job.spawn(program, () => argv.join(' '))) < 0 ? FALSE : waitFor(rc, job);
}

/** Returns only if the program cannot be run. */
export function replaceShell(rc: Rc, argv: List): List {
  launch(rc, argv, (program) => rc.shell.dialect.exec(program));
  return FALSE;
}

export function runSubshell(rc: Rc, body: () => unknown, describe: () => string): List {
  const job = rc.shell.dialect.job('foreground');
  job.fork(rc.inChild(body), describe);
  return waitFor(rc, job);
}
