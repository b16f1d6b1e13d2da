import type { Job, Shell } from '../state/index.ts';
import type { Command } from '../syntax/index.ts';

/** What a piece of code is compiled for. */
export interface Context {
  readonly shell: Shell;
  readonly runtime: Runtime;
  /** What to take from a node's line to get `$LINENO`. Undefined in a trap, which leaves `$LINENO` alone. */
  readonly origin: number | undefined;
}

/** A command in a pipeline, whose pipes count as its first redirections. */
export interface PipedCommand {
  readonly command: Command;
  readonly input: boolean;
  readonly output: boolean;
  /** Descriptors that the pipes displaced, each with a copy, kept until the command's words are expanded. */
  readonly displaced: [descriptor: number, copy: number][];
}

/** The interpreter's own registers, which no script can read. */
export class Runtime {
  /** Above 0 inside a test, such as the condition of an `if`: a failure there does not trigger ERR_EXIT. */
  testDepth = 0;
  /** The `testDepth` at which the running function began. ERR_RETURN cares only for tests inside it. */
  functionTestDepth = 0;
  /** Whether the ZERR trap has run for the failure that is being passed up. */
  failureTrapped = false;
  /** Above 0 while a trap runs. */
  trapDepth = 0;
  /** The `functionDepth` of the last `return`. A trap function interrupts only if it returns explicitly. */
  returnedAt = -1;
  /** How many files are being sourced. */
  sourceDepth = 0;

  /** The `functionDepth` at which this shell or subshell began. An `exit` unwinds that far. */
  baseFunctionDepth = 0;
  exitStatus = 0;
  exiting = false;

  /** The command after which this process has nothing left to do, so that a program can replace it. */
  finalCommand: Command | undefined = undefined;
  /** How many of the enclosing subshells are each the last thing that their parent has to do. */
  finalSubshells = 0;
  /** The command that this subshell was started for. */
  stage: Command | undefined = undefined;
  /** Where AUTO_CD would go for a word. The `cd` builtin supplies it. */
  autoCdTarget: ((word: string) => string | undefined) | undefined = undefined;
  /** The redirections of the running builtin, and the length of `evalContext` at its start. */
  redirectedBuiltin: { readonly scope: { original(descriptor: number): number }; readonly depth: number } | undefined =
    undefined;
  /** Where the code that `eval` or `source` runs is traced to, whatever that builtin's own redirections are. */
  tracing: { readonly descriptor: number; readonly functionDepth: number } | undefined = undefined;
  /** The length of `evalContext` at the start of a special builtin that `command` has made an ordinary one. */
  demotedAt = -1;
  /** The start of the line that is being traced. */
  unfinishedTrace = '';
  piped: PipedCommand | undefined = undefined;
  /** The pipeline whose last command is running in this shell. Programs join its process group. */
  pipeline: Job | undefined = undefined;
  /** Set while `time` waits to hear that its pipeline's job has ended or been suspended. */
  onJobDone: ((job: Job) => void) | undefined = undefined;
  /** What to undo when the commands that are running end: the files and pipes of process substitutions. */
  cleanUps: (() => void)[] = [];
  /** Those of them that remove a file, which the end of the process would not do for them. */
  readonly temporaryFiles = new WeakSet<() => void>();
  /** The job of the last process substitution. */
  lastSubstitution: Job | undefined = undefined;
  /** Counts the passes of loops, round and round. */
  passes = 0;
  /** How many times the system has refused a new process. */
  failedForks = 0;
}
