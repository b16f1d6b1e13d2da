// The question that an interactive shell asks before `rm *`, unless RM_STAR_SILENT is set.
import { unescapePattern } from '../pattern/index.ts';
import { Directories, Flow, type Shell, Unwind } from '../state/index.ts';
import { visible } from '../syntax/quote.ts';
import * as sys from '../sys/index.ts';
import { askForKey } from './question.ts';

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

function confirms(shell: Shell, folder: string): boolean {
  const answer = askForKey(shell, 'ny', ' [yn]? ', (terminal) => {
    sys.write(terminal, `zsh: sure you want to delete ${describeContents(shell, folder)} in ${visible(folder)}`);
    if (shell.options.rmStarWait) {
      sys.write(terminal, '? (waiting ten seconds)\x07');
      pause(shell, WAIT_SECONDS);
      sys.discardInput(terminal);
      sys.write(terminal, '\n');
    }
  });
  return answer !== 'n';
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
