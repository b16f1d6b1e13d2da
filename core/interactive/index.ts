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
import { Registry } from '../registry/index.ts';
import { Editing, Flow, History, type Shell, Terminal } from '../state/index.ts';
import { Parser } from '../syntax/index.ts';

/** Reads and runs one command. Says whether there was any input. */
function readAndRun(shell: Shell): boolean {
  const terminal = shell.service(Terminal);
  const history = shell.service(History);
  if (shell.options.zle && terminal.descriptor >= 0) shell.service(Registry).loadQuietly('zsh/zle');
  let previousLines = '';
  const read = (): string | undefined => {
    const { editor } = shell.service(Editing);
    const level = previousLines === '' ? 1 : 2;
    const prompt = shell.parameters.specialText(`PS${level}`);
    const rightPrompt = shell.parameters.specialText(`RPS${level}`);
    const context = level === 1 ? 'start' : 'cont';
    if (editor && shell.options.zle) return editor.readLine({ prompt, rightPrompt, context, previousLines });
    shell.output.write(terminal.descriptor >= 0 ? terminal.descriptor : 2, expandPrompt(shell, prompt));
    return readInputLine(shell, 0);
  };
  const parser = new Parser((constructs) => {
    shell.constructs = [...constructs];
    const line = read();
    shell.constructs = [];
    previousLines += line ?? '';
    return line;
  }, shell.service(PromptContext));
  history.beginCommand();
  const list = parser.next();
  if (previousLines.trim()) history.add(previousLines.slice(0, -1));
  history.endCommand('stored');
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
