// What prompts can show or test about the shell.
import { abbreviateDirectory, Directories, JobTable, lineInFile, type Shell } from '../../state/index.ts';
import { visible } from '../../syntax/quote.ts';
import * as sys from '../../sys/index.ts';
import { formatTime } from './time.ts';

/** The time formats that have an escape of their own. */
const CLOCKS = new Map(
  Object.entries({ T: '%K:%M', t: '%l:%M%p', '@': '%l:%M%p', '*': '%K:%M:%S', w: '%a %f', W: '%m/%d/%y' }),
);

/** The present time in a `strftime` format. */
export function formatNow(format: string): string {
  const { seconds, nanoseconds } = sys.now();
  return formatTime(format, seconds, nanoseconds) ?? '';
}

/** The last `count` components of a path, or the first if it is negative; all for 0. */
function components(path: string, count: number): string {
  if (count === 0) return path;
  const parts = path.split('/');
  const root = path.startsWith('/') ? 1 : 0;
  if (Math.abs(count) >= parts.length - root) return path;
  return (count > 0 ? parts.slice(-count) : parts.slice(0, root - count)).join('/');
}

function directory(shell: Shell, form: 'full' | 'abbreviated'): string {
  const path = shell.service(Directories).logical;
  return form === 'full' ? path : abbreviateDirectory(shell, path);
}

function depthOf(path: string): number {
  return path === '/' ? 0 : path.split('/').length - (path.startsWith('/') ? 1 : 0);
}

function evaluationDepth(shell: Shell): number {
  let depth = 0;
  for (let frame = shell.frame; frame !== undefined; frame = frame.outer) depth++;
  return depth;
}

function hostComponents(shell: Shell, count: number): string {
  const parts = (shell.parameters.getScalar('HOST') ?? '').split('.');
  return (count < 0 ? parts.slice(count) : parts.slice(0, count || 1)).join('.');
}

function terminalName(shell: Shell, prefix: RegExp): string {
  return shell.parameters.getScalar('TTY')?.replace(prefix, '') || '()';
}

/** The innermost `count` constructs, or the outermost if it is negative; all for 0. */
function constructs(shell: Shell, count: number): string[] {
  return count < 0 ? shell.constructs.slice(0, -count) : shell.constructs.slice(-count);
}

function integer(shell: Shell, name: string): number {
  return shell.parameters.getInteger(name) ?? 0;
}

function psvar(shell: Shell): readonly string[] {
  return shell.parameters.specialArray('psvar');
}

/** What `%` and `letter` stands for, with `count` written between them; undefined if it is not such an escape. */
export function describe(shell: Shell, letter: string, count: number): string | undefined {
  const name = nameFor(shell, letter, count);
  if (name !== undefined) return visible(name);
  const clock = CLOCKS.get(letter);
  return clock === undefined ? numberFor(shell, letter)?.toString() : formatNow(clock);
}

function nameFor(shell: Shell, letter: string, count: number): string | undefined {
  switch (letter) {
    case '%':
    case ')':
      return letter;
    case '#':
      return sys.geteuid() === 0 ? '#' : '%';
    case '~':
    case 'd':
    case '/':
      return components(directory(shell, letter === '~' ? 'abbreviated' : 'full'), count);
    case 'c':
    case '.':
    case 'C':
      return components(directory(shell, letter === 'C' ? 'full' : 'abbreviated'), count || 1);
    case 'N':
      return components(shell.scriptName ?? shell.argumentZero, count);
    case 'x':
      return components(shell.scriptFile ?? shell.argumentZero, count);
    case 'M':
      return shell.parameters.getScalar('HOST') ?? '';
    case 'm':
      return hostComponents(shell, count);
    case 'n':
      return shell.parameters.specialText('USERNAME');
    case 'l':
      return terminalName(shell, /^\/dev\/(?:tty)?/);
    case 'y':
      return terminalName(shell, /^\/dev\//);
    case '_':
      return constructs(shell, count).join(' ');
    case '^':
      return constructs(shell, count).reverse().join(' ');
    case 'v':
      return psvar(shell).at(count > 0 ? count - 1 : count) ?? '';
    default:
      return undefined;
  }
}

function numberFor(shell: Shell, letter: string): number | undefined {
  switch (letter) {
    case '?':
      return shell.status;
    case 'h':
    case '!':
      return shell.parameters.specialInteger('HISTCMD');
    case 'i':
      return shell.line;
    case 'I':
      return lineInFile(shell.frame, shell.line);
    case 'e':
      return evaluationDepth(shell);
    case 'j':
      return shell.service(JobTable).size;
    case 'L':
      return integer(shell, 'SHLVL');
    default:
      return undefined;
  }
}

/** Whether `%(` with `letter` and the number `count` holds; undefined if there is no such test. */
export function holds(shell: Shell, letter: string, count: number): boolean | undefined {
  if (letter === '!') return sys.geteuid() === 0;
  if (letter === 'V') return Boolean(psvar(shell)[(count || 1) - 1]);
  const amount = amountFor(shell, letter);
  if (amount !== undefined) return amount >= count;
  const value = valueFor(shell, letter);
  return value === undefined ? undefined : value === count;
}

/** The subject of a test that asks for at least so many. */
function amountFor(shell: Shell, letter: string): number | undefined {
  switch (letter) {
    case 'C':
    case '/':
      return depthOf(directory(shell, 'full'));
    case 'c':
    case '.':
    case '~':
      return depthOf(directory(shell, 'abbreviated'));
    case '_':
      return shell.constructs.length;
    case 'S':
      return shell.parameters.specialInteger('SECONDS');
    case 'v':
      return psvar(shell).length;
    case 'e':
    case 'j':
    case 'L':
      return numberFor(shell, letter);
    default:
      return undefined;
  }
}

/** The subject of a test that asks for one value. */
function valueFor(shell: Shell, letter: string): number | undefined {
  if (letter === '?') return shell.status;
  if (letter === '#') return sys.geteuid();
  if (letter === 'g') return sys.getegid();
  const time = sys.localtime(sys.now().seconds);
  if (time === undefined) return undefined;
  const fields = { D: time.month - 1, d: time.day, T: time.hour, t: time.minute, w: time.weekday };
  return new Map(Object.entries(fields)).get(letter);
}
