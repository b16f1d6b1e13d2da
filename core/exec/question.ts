// Questions that are answered with one key.
import { type Shell, Terminal } from '../state/index.ts';
import * as sys from '../sys/index.ts';
import { JobControl } from './jobs/control.ts';

/** Reads keys until one is among `answers`. Enter counts as no, and Tab as yes. */
function readAnswer(shell: Shell, terminal: number, answers: string): string {
  for (;;) {
    const key = sys.read(terminal, 1);
    if (key === -sys.errno.EINTR) shell.checkInterrupt();
    else if (typeof key === 'number' || key === '' || key === '\n') return 'n';
    else if (key === '\t') return 'y';
    else if (answers.includes(key.toLowerCase())) return key.toLowerCase();
    else if (key === ' ' && answers.includes('e')) return 'n';
    else if (shell.options.beep) sys.write(terminal, '\x07');
  }
}

/**
 * Writes `question` to the terminal, after whatever `introduce` does, and returns the letter chosen. Anything typed
 * before the question counts as no. Undefined if there is no terminal.
 */
export function askForKey(
  shell: Shell,
  answers: string,
  question: string,
  introduce?: (terminal: number) => void,
): string | undefined {
  const terminal = shell.service(Terminal).descriptor;
  const modes = sys.getTerminalModes(terminal);
  if (typeof modes === 'number') return undefined;
  shell.service(JobControl).takeKeyboard();
  sys.setTerminalModes(terminal, { ...modes, ICANON: false, ECHO: false, VMIN: 1, VTIME: 0 });
  let answer = '';
  try {
    introduce?.(terminal);
    // Once the question shows, a key is an answer to it, however soon it comes.
    const typedAhead = sys.pendingInput(terminal) > 0;
    if (typedAhead) sys.discardInput(terminal);
    sys.write(terminal, shell.options.beep ? `${question}\x07` : question);
    return (answer = typedAhead ? 'n' : readAnswer(shell, terminal, answers));
  } finally {
    if (answer !== '') sys.write(terminal, `${answer}\n`);
    sys.setTerminalModes(terminal, modes);
  }
}
