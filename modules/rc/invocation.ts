// Starting as rc: its flags, its variables, its start-up file and its input.
import { type DialectStart, type ModuleShell, sys } from 'tzsh/module';
import { source } from './builtins.ts';
import { compile } from './commands.ts';
import { attempt, interact, lineByLine, linesFrom, loadHistory, plainPrompter, runAll, runFile } from './input.ts';
import type { List } from './nodes.ts';
import { linesOf } from './scanner.ts';
import { Rc } from './state.ts';

interface CommandLine {
  readonly flags: Set<string>;
  readonly command: string | undefined;
  readonly operands: string[];
}

export function createRc(shell: ModuleShell): Rc {
  return new Rc(shell, { compileFunction: (rc, definition) => compile(rc, definition.body) });
}

/** Gives the variables their first values. */
export function populate(rc: Rc, environment: List): void {
  const { names } = rc;
  names.setDefault('prompt', ['; ', '']);
  names.setDefault('path', ['/usr/local/bin', '/usr/bin', '/bin']);
  names.import(environment, rc.flags.has('p') ? 'without functions' : 'with functions');
  names.setDefault('ifs', [' ', '\t', '\n']);
  names.setDefault('nl', ['\n']);
  names.setDefault('tab', ['\t']);
  names.setDefault('pid', [String(sys.getpid())]);
  names.setDefault('version', ['1.7.4', `$Release: @(#)rc of tzsh ${rc.shell.parameters.get('TZSH_VERSION')} $`]);
}

/** Reads the flags, which end at the first operand or at the command of `-c`. A string says what is wrong. */
function readCommandLine(args: List): CommandLine | string {
  const operands = [...args];
  const flags = new Set<string>();
  while (/^-./.test(operands[0] ?? '')) {
    const [word] = operands.splice(0, 1);
    if (word === '--') break;
    for (let index = 1; index < word.length; index++) {
      if (!'cdeiIlnopsvx'.includes(word[index])) return `bad option: -${word[index]}`;
      flags.add(word[index]);
      if (word[index] !== 'c') continue;
      const command = word.slice(index + 1) || operands.shift();
      return command === undefined ? 'option requires an argument -- c' : { flags, command, operands };
    }
  }
  return { flags, command: undefined, operands };
}

function prepareProcess(rc: Rc, start: DialectStart): void {
  for (const descriptor of rc.flags.has('o') ? [] : [0, 1, 2]) {
    if (!sys.isOpen(descriptor)) sys.open('/dev/null', { read: true, write: true });
  }
  if (!rc.flags.has('i')) return;
  start.becomeInteractive();
  if (!rc.flags.has('d')) return;
  for (const signal of [sys.signals.QUIT, sys.signals.TERM]) rc.shell.dialect.trap(signal, 'fatal');
}

function readStartupFile(rc: Rc): void {
  const path = `${rc.names.get('home')[0] ?? ''}/.rcrc`;
  if (rc.flags.has('l') && sys.fileType(path) !== undefined) attempt(rc, () => source(rc, [path]));
}

function runInput(rc: Rc, start: DialectStart, command: string | undefined, script: string | undefined): void {
  const interactive = rc.flags.has('i');
  if (command !== undefined) return runAll(rc, linesOf(command));
  if (script !== undefined) {
    const descriptor = sys.open(script, { read: true });
    if (descriptor < 0) rc.status = rc.complainOf(script, descriptor);
    else runFile(rc, rc.shell.dialect.hold(descriptor), interactive ? 'interactive' : 'batch');
    return;
  }
  if (!interactive) return runAll(rc, linesFrom(rc, 0));
  if (!sys.isatty(0)) return interact(rc, plainPrompter(rc, linesFrom(rc, 0)));
  loadHistory(rc);
  interact(rc, lineByLine(start.readLine));
}

/** The whole life of a shell that is started as rc. */
export function runShell(shell: ModuleShell, start: DialectStart): number {
  const rc = createRc(shell);
  const [name, ...args] = start.argv;
  const line = readCommandLine(args);
  if (typeof line === 'string') return Number(rc.complain(`${name}: ${line}`)[0]);
  const { flags, command, operands } = line;
  const script = command === undefined && !flags.has('s') ? operands.shift() : undefined;
  if (name.startsWith('-')) flags.add('l');
  if (command === undefined && script === undefined && sys.isatty(0)) flags.add('i');
  if (flags.delete('I')) flags.delete('i');
  for (const flag of flags) rc.setFlag(flag, '+');
  populate(rc, start.environment);
  rc.zero.value = [script ?? name];
  rc.arguments.value = operands;
  prepareProcess(rc, start);
  readStartupFile(rc);
  attempt(rc, () => runInput(rc, start, command, script));
  return rc.lastRites();
}
