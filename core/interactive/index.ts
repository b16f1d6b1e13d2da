// The read-run loop of an interactive shell.
import { attempt, Compiler, compileList, ExitDuties, exitShell, jobsPreventExit, Signals } from '../exec/index.ts';
import { HistoryFile, HistoryStack, Recorder } from '../history/index.ts';
import { Editing, Flow, type Shell, Terminal } from '../state/index.ts';
import { type List, printJobText, printList } from '../syntax/index.ts';
import * as sys from '../sys/index.ts';
import { PromptDuties } from './before-prompt.ts';
import { CommandEntry } from './entry.ts';
import { LineReader } from './lines.ts';

/** So many ends of input in a row mean that the terminal has gone, whatever IGNORE_EOF says. */
const MOST_IGNORED_ENDS = 10;

function startHistory(shell: Shell): void {
  const file = shell.service(HistoryFile);
  if (shell.options.rcs) file.read();
  shell.service(ExitDuties).duties.unshift(() => {
    if (!shell.options.rcs) return;
    shell.service(HistoryStack).popTo(0);
    file.save();
  });
}

function callPreexec(shell: Shell, typed: string, list: List): void {
  if (!shell.interpreter.hasHook('preexec')) return;
  shell.interpreter.callHook('preexec', [typed, printJobText(list), printList(list).replace(/\n$/, '')]);
  if (shell.flow === Flow.Error) shell.flow = Flow.Normal;
}

class PromptLoop {
  private endsOfInput = 0;
  private readonly recorder: Recorder;
  private readonly lines: LineReader;
  private readonly promptDuties: PromptDuties;
  private readonly exitDuties: ExitDuties;
  private readonly editing: Editing;

  constructor(private readonly shell: Shell) {
    this.recorder = shell.service(Recorder);
    this.lines = shell.service(LineReader);
    this.promptDuties = shell.service(PromptDuties);
    this.exitDuties = shell.service(ExitDuties);
    this.editing = shell.service(Editing);
  }

  /** Prompts for one command and runs it. */
  step(): void {
    const { shell, recorder, lines, exitDuties } = this;
    recorder.finish();
    // A program may have left the input in a state in which the next one's read would fail at once.
    sys.setBlocking(0, 'blocking');
    if (!lines.hasPending) this.promptDuties.perform(this.endsOfInput > 0);
    const entered = new CommandEntry(shell, lines, recorder).read();
    if (entered === 'end') return this.meetEnd();
    this.endsOfInput = 0;
    if (entered === 'nothing') return;
    this.editing.editor?.beforeCommand?.();
    callPreexec(shell, entered.typed, entered.list);
    try {
      if (shell.flow === Flow.Normal) compileList(shell.service(Compiler).context(0), entered.list, 'prompt')();
    } finally {
      if (exitDuties.warned > 0) exitDuties.warned--;
    }
    if (shell.options.singleCommand) exitShell(shell, shell.status, 'exit');
  }

  private meetEnd(): void {
    const { shell } = this;
    if (shell.options.ignoreEof && ++this.endsOfInput < MOST_IGNORED_ENDS) {
      return shell.diagnostics.warn(shell.options.login ? "use 'logout' to logout." : "use 'exit' to exit.");
    }
    if (this.endsOfInput >= MOST_IGNORED_ENDS || !jobsPreventExit(shell)) exitShell(shell, shell.status, 'exit');
  }
}

/** Prompts for commands and runs them until the shell exits. */
export function interact(shell: Shell): never {
  const loop = new PromptLoop(shell);
  const signals = shell.service(Signals);
  const handleSignals = (): void => signals.handle();
  const step = (): void => loop.step();
  shell.service(Terminal).adoptModes();
  attempt(shell, () => startHistory(shell));
  for (;;) {
    attempt(shell, handleSignals);
    attempt(shell, step);
  }
}
