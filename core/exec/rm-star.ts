// The question that an interactive shell asks before `rm *`, unless RM_STAR_SILENT is set.
import { unescapePattern } from '../pattern/index.ts';
import { Directories, Flow, type Shell, Terminal, Unwind } from '../state/index.ts';
import { visible } from '../syntax/quote.ts';
import * as sys from '../sys/index.ts';

const MOST_COUNTED = 100;
const WAIT_SECONDS = 10;

function describeContents(shell: Shell, folder: string): string {
  const listing = sys.readDirectory(folder);
  const names = typeof listing === 'number' ? [] : listing.names;
  const count = names.filter((name) => shell.options.globDots || !name.startsWith('.')).length;
  if (count > MOST_COUNTED) return `more than ${MOST_COUNTED} files`;
  if (count === 1) return 'the only file';
  return count === 0 ? 'all the files' : `all ${count} files`;
}

function pause(shell: Shell, seconds: number): void {
  const end = sys.monotonicSeconds() + seconds;
  for (let left = seconds; left > 0; left = end - sys.monotonicSeconds()) {
    sys.poll([], Math.ceil(left * 1000));
    shell.checkInterrupt();
  }
}

/** Reads keys until one means yes or no. What was typed before the question counts as no. */
function readAnswer(shell: Shell, terminal: number): 'y' | 'n' {
  if (sys.pendingInput(terminal) > 0) {
    sys.discardInput(terminal);
    return 'n';
  }
  for (;;) {
    const key = sys.read(terminal, 1);
    if (key === -sys.errno.EINTR) shell.checkInterrupt();
    else if (typeof key === 'number' || /^[nN\n]?$/.test(key)) return 'n';
    else if (/^[yY\t]$/.test(key)) return 'y';
    else sys.write(terminal, '\x07');
  }
}

function confirms(shell: Shell, folder: string): boolean {
  const terminal = shell.service(Terminal).descriptor;
  const modes = sys.getTerminalModes(terminal);
  if (typeof modes === 'number') return true;
  const question = `zsh: sure you want to delete ${describeContents(shell, folder)} in ${visible(folder)}`;
  sys.setTerminalModes(terminal, { ...modes, ICANON: false, ECHO: false, VMIN: 1, VTIME: 0 });
  let answer = '';
  try {
    sys.write(terminal, question);
    if (shell.options.rmStarWait) {
      sys.write(terminal, '? (waiting ten seconds)\x07');
      pause(shell, WAIT_SECONDS);
      sys.discardInput(terminal);
      sys.write(terminal, '\n');
    }
    sys.write(terminal, ' [yn]? \x07');
    answer = readAnswer(shell, terminal);
  } finally {
    sys.write(terminal, `${answer}\n`);
    sys.setTerminalModes(terminal, modes);
  }
  return answer === 'y';
}

/** Asks about an argument of `rm` whose pattern is `*` or `folder/*`. A refusal abandons the command line. */
export function confirmRemoval(shell: Shell, pattern: string): void {
  const { interactive, shinStdin, rmStarSilent } = shell.options;
  if (!interactive || !shinStdin || rmStarSilent || (pattern !== '*' && !pattern.endsWith('/*'))) return;
  const { logical } = shell.service(Directories);
  const named = pattern === '/*' ? '/' : unescapePattern(pattern.slice(0, -'/*'.length));
  const base = logical === '/' ? '' : logical;
  const folder = pattern === '*' ? logical : named.startsWith('/') ? named : `${base}/${named}`;
  if (confirms(shell, folder)) return;
  shell.status = 1;
  shell.flow = Flow.Error;
  throw new Unwind();
}
