// The read-run loop of an interactive shell.
import {
  asShellError,
  Compiler,
  compileList,
  ExitDuties,
  exitShell,
  JobControl,
  jobsPreventExit,
  PromptContext,
  readInputLine,
  recover,
  Signals,
} from '../exec/index.ts';
import { expandPrompt } from '../expand/prompt/index.ts';
import { Flow, type Shell, Terminal } from '../state/index.ts';
import { Parser } from '../syntax/index.ts';

/** Reads and runs one command. Says whether there was any input. */
function readAndRun(shell: Shell): boolean {
  const terminal = shell.service(Terminal);
  let lines = 0;
  const parser = new Parser((constructs) => {
    shell.constructs = [...constructs];
    const prompt = expandPrompt(shell, shell.parameters.specialText(lines++ === 0 ? 'PS1' : 'PS2'));
    shell.constructs = [];
    shell.output.write(terminal.descriptor >= 0 ? terminal.descriptor : 2, prompt);
    return readInputLine(shell, 0);
  }, shell.service(PromptContext));
  const list = parser.next();
  if (list?.items.length) compileList(shell.service(Compiler).context(0), list, 'prompt')();
  return list !== undefined;
}

/** Prompts for commands and runs them until the shell exits. */
export function interact(shell: Shell): never {
  const duties = shell.service(ExitDuties);
  for (;;) {
    try {
      shell.service(Signals).handle();
      shell.flow = Flow.Normal;
      if (duties.warned > 0) duties.warned--;
      shell.service(JobControl).reportChanges();
      shell.interpreter.callHook('precmd');
      shell.flow = Flow.Normal;
      if (!readAndRun(shell) && !jobsPreventExit(shell)) exitShell(shell, shell.status, 'exit');
    } catch (error) {
      recover(shell, asShellError(shell, error));
    }
  }
}
