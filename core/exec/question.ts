// Questions that are answered with one key.
import { type Shell, Terminal } from '../state/index.ts';
import * as sys from '../sys/index.ts';

/** Reads keys until one is among `answers`. Enter, and anything typed before the question, count as no; Tab is yes. */
function readAnswer(shell: Shell, terminal: number, answers: string): string {
  if (sys.pendingInput(terminal) > 0) {
    sys.discardInput(terminal);
    return 'n';
  }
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

/** Has `ask` write a question to the terminal, and returns the letter chosen. Undefined if there is no terminal. */
export function askForKey(shell: Shell, answers: string, ask: (terminal: number) => void): string | undefined {
  const terminal = shell.service(Terminal).descriptor;
  const modes = sys.getTerminalModes(terminal);
  if (typeof modes === 'number') return undefined;
  sys.setTerminalModes(terminal, { ...modes, ICANON: false, ECHO: false, VMIN: 1, VTIME: 0 });
  let answer = '';
  try {
    ask(terminal);
    if (shell.options.beep) sys.write(terminal, '\x07');
    return (answer = readAnswer(shell, terminal, answers));
  } finally {
    sys.write(terminal, `${answer}\n`);
    sys.setTerminalModes(terminal, modes);
  }
}
