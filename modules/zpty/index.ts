// zsh/zpty: shell code that runs under a pseudo-terminal.
import { builtin, BuiltinError, defineModule, defineState, type ModuleShell, warn } from 'tzsh/module';
import { PseudoTerminal } from './terminal.ts';
import { type Call, OPTIONS, read, write } from './transfer.ts';

const terminalsOf = defineState(() => new Map<string, PseudoTerminal>());

/** The letters that each action cannot be given with. */
const CONFLICTS = { r: 'wdebL', w: 'debLtm', d: 'ebLt', L: 'ebtm', t: 'eb' };

function checkCombination({ options }: Call): void {
  for (const [action, others] of Object.entries(CONFLICTS)) {
    if (action in options && [...others].some((letter) => letter in options)) {
      throw new BuiltinError('illegal option combination');
    }
  }
}

function named({ shell, operands }: Call): PseudoTerminal {
  if (operands.length === 0) throw new BuiltinError('missing pty command name');
  const terminal = terminalsOf(shell).get(operands[0]);
  if (terminal === undefined) throw new BuiltinError(`no such pty command: ${operands[0]}`);
  return terminal;
}

function start({ shell, options, operands: [name, ...words] }: Call): number {
  const terminals = terminalsOf(shell);
  if (words.length === 0) throw new BuiltinError('missing command');
  if (terminals.has(name)) throw new BuiltinError(`pty command name already used: ${name}`);
  const code = shell.stack.underName('(zpty)', () => shell.code.compile(words.join(' '), 'zpty'));
  if (code === undefined) return 1;
  const terminal = new PseudoTerminal(shell, { words, echoes: options.e === true, blocks: !options.b }, () => {
    // A copy of another's master would keep that terminal from ever hanging up.
    for (const other of terminals.values()) shell.descriptors.takeFromScript(other.master);
    terminals.clear();
    return shell.stack.underName('(zpty)', code);
  });
  terminals.set(name, terminal);
  shell.parameters.set('REPLY', String(terminal.master));
  return 0;
}

function removeAll(shell: ModuleShell): void {
  for (const terminal of terminalsOf(shell).values()) terminal.close();
  terminalsOf(shell).clear();
}

function remove(call: Call): number {
  const terminals = terminalsOf(call.shell);
  let status = 0;
  if (call.operands.length === 0) removeAll(call.shell);
  for (const name of call.operands) {
    terminals.get(name)?.close();
    if (!terminals.delete(name)) status = warn(call, `no such pty command: ${name}`);
  }
  return status;
}

function list({ shell, options, out }: Call): number {
  for (const [name, { request, child, finished }] of [...terminalsOf(shell)].reverse()) {
    const command = request.words.map((word) => shell.quoting.quote(word)).join(' ');
    if (options.L) out.write(`zpty ${request.echoes ? '-e ' : ''}${request.blocks ? '' : '-b '}${name} ${command}\n`);
    else out.write(`(${finished ? 'finished' : child.pid}) ${name}: ${command}\n`);
  }
  return 0;
}

const zpty = builtin({ options: OPTIONS }, (call) => {
  const { options, operands } = call;
  checkCombination(call);
  if (options.r) return read(call, named(call));
  if (options.w) return write(call, named(call));
  if (options.d) return remove(call);
  if (options.t) return Number(named(call).finished);
  return operands.length > 0 ? start(call) : list(call);
});

export default defineModule({ strings: 'bytes', builtins: { zpty }, cleanUp: removeAll });
