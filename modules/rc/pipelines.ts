// Commands that run beside the shell: in pipelines and in the background.
import { type DialectJob, sys } from 'tzsh/module';
import { echoed } from './builtins.ts';
import { compile } from './commands.ts';
import { type Command, type List, type Pipe, RcError } from './nodes.ts';
import { printCommand } from './printer.ts';
import { findProgram, waitFor } from './programs.ts';
import { namesEcho, namesProgram } from './simple.ts';
import type { Rc, Runnable } from './state.ts';
import { TRUE } from './status.ts';
import { compileWords, embedsCode, type Expansion } from './words.ts';

/** What any new pipe takes without blocking. */
const PIPE_ROOM = 4096;

/** A command that becomes a member of a job. A copy of the shell is costly, so it is made only where it is needed. */
class Member {
  private readonly body: () => number;
  private readonly words: Expansion | undefined;
  private readonly describe = (): string => printCommand(this.node);

  constructor(
    private readonly rc: Rc,
    private readonly node: Command,
  ) {
    this.body = rc.inChild(compile(rc, node, 'last'));
    const isPlain = node.kind === 'simple' && node.redirections.length === 0 && !node.words.some(embedsCode);
    this.words = isPlain ? compileWords(rc, node.words) : undefined;
  }

  /** Returns its process id, or 0 if it needed no process. */
  start(job: DialectJob, output: 'new pipe' | 'other'): number {
    const { rc, describe } = this;
    const argv = this.expand();
    const path = argv.length > 0 && namesProgram(rc, argv[0]) ? findProgram(rc, argv[0]) : undefined;
    const pid = path ? job.spawn({ path, argv: [...argv], environment: rc.names.environment() }, describe) : -1;
    if (pid > 0) return pid;
    const text = output === 'new pipe' && namesEcho(rc, argv[0]) ? echoed(argv.slice(1)) : undefined;
    if (text === undefined || text.length > PIPE_ROOM) return job.fork(this.body, describe);
    job.addFinished(Number(rc.print(text) !== TRUE), describe);
    return 0;
  }

  /** Its words, if they can be had here. An error is left for the subshell to meet. */
  private expand(): List {
    try {
      return this.words && !this.rc.traces ? this.words() : [];
    } catch (error) {
      if (error instanceof RcError) return [];
      throw error;
    }
  }
}

/** Compiles what starts the commands, and gives the process id of the last. */
function compileStart(rc: Rc, commands: readonly Command[], pipes: readonly Pipe[]): (job: DialectJob) => number {
  const { dialect } = rc.shell;
  const members = commands.map((command) => new Member(rc, command));
  return (job) => {
    let input = -1;
    let pid = 0;
    try {
      for (const [index, member] of members.entries()) {
        const [reader, writer] = index < pipes.length ? dialect.pipe() : [-1, -1];
        const scope = dialect.redirections();
        try {
          if (input >= 0) scope.replace(pipes[index - 1][1], input);
          if (writer >= 0) scope.replace(pipes[index][0], writer);
          pid = member.start(job, pipes[index]?.[0] === 1 ? 'new pipe' : 'other');
        } finally {
          scope.undo();
          dialect.release(input);
          dialect.release(writer);
          input = reader;
        }
      }
    } finally {
      dialect.release(input);
    }
    return pid;
  };
}

export function compilePipeline(rc: Rc, commands: readonly Command[], pipes: readonly Pipe[]): Runnable {
  const start = compileStart(rc, commands, pipes);
  return () => {
    const job = rc.shell.dialect.job('foreground');
    start(job);
    return rc.finish(waitFor(rc, job));
  };
}

export function compileBackground(rc: Rc, node: Command): Runnable {
  const { dialect } = rc.shell;
  const member = new Member(rc, node);
  return () => {
    const job = dialect.job('background');
    const scope = dialect.redirections();
    const nothing = dialect.hold(sys.open('/dev/null', { read: true }));
    let pid: string;
    try {
      scope.replace(0, nothing);
      pid = String(member.start(job, 'other'));
    } finally {
      dialect.release(nothing);
      scope.undo();
    }
    job.enlist();
    rc.children.set(pid, job);
    rc.names.bind('apid').value = [pid];
    if (rc.flags.has('i') && sys.isatty(0)) rc.complain(pid);
    return rc.finish(TRUE);
  };
}
