// The parameters that the shell sets: they show where it has got to.
import * as sys from '../../../sys/index.ts';
import { toDouble } from '../../number-format.ts';
import { Float } from '../../numbers.ts';
import { optionLetters } from '../../options/index.ts';
import type { Shell } from '../../shell.ts';
import { Terminal } from '../../terminal.ts';
import type { SpecialDefinition } from '../lifecycle.ts';
import { arrayIn, type Cell, fieldCell, integerIn, readOnlyInteger, scalarIn, StoredCell, tiedPair } from './cell.ts';
import { ShellError } from '../../errors.ts';

const READ_ONLY = { readonly: true };

function seconds(shell: Shell): SpecialDefinition {
  const origin = new StoredCell<number>(shell.journal, sys.monotonicSeconds());
  return {
    type: 'integer',
    attributes: { base: 10 },
    anyNumber: true,
    get(parameter) {
      const elapsed = sys.monotonicSeconds() - origin.get();
      return parameter.type === 'float' ? new Float(elapsed) : Math.trunc(elapsed);
    },
    set: (value) => origin.set(sys.monotonicSeconds() - (value instanceof Float ? toDouble(value) : Number(value))),
    save() {
      const saved = origin.get();
      return () => origin.set(saved);
    },
  };
}

/** The generator's state is libc's, where the journal cannot reach it. */
function random({ journal }: Shell): SpecialDefinition {
  const { seconds: time, nanoseconds } = sys.now();
  sys.srand((time + nanoseconds) >>> 0);
  return integerIn({
    get() {
      journal.leaveProcess();
      return sys.rand() & 0x7fff;
    },
    set(seed) {
      journal.leaveProcess();
      sys.srand(seed >>> 0);
    },
  });
}

function pipeStatuses(shell: Shell): SpecialDefinition {
  return arrayIn({
    get: () => (shell.pipeStatuses ?? [shell.lastPipelineStatus]).map(String),
    set: (values) =>
      fieldCell(shell.journal, shell, 'pipeStatuses').set(values.map((value) => parseInt(value, 10) || 0)),
  });
}

function argumentZero(shell: Shell): SpecialDefinition {
  const cell = fieldCell(shell.journal, shell, 'argumentZero');
  return {
    type: 'scalar',
    get: () => (shell.options.posixArgzero ? shell.initialArgumentZero : shell.argumentZero),
    set(value) {
      if (shell.options.posixArgzero) throw new ShellError('read-only variable: 0');
      cell.set(String(value));
    },
  };
}

function idleSeconds(shell: Shell): number {
  const status = sys.fstat(shell.service(Terminal).descriptor);
  return typeof status === 'number' ? -1 : sys.now().seconds - status.atime;
}

/** The parameters of the manual's "Parameters Set by the Shell", but for the user's identity. */
export function runningParameters(shell: Shell): Record<string, SpecialDefinition> {
  const { parameters, journal } = shell;
  const positional: Cell<string[]> = {
    get: () => parameters.positional,
    set: (values) => void (parameters.positional = values),
  };
  const allArguments: SpecialDefinition = { type: 'array', attributes: READ_ONLY, get: positional.get };
  const count = readOnlyInteger(() => parameters.positional.length);
  const status = readOnlyInteger(() => shell.status);
  const contexts = { get: () => shell.evalContext.slice(), set: () => {} };
  const context = tiedPair(contexts, { scalar: 'ZSH_EVAL_CONTEXT', array: 'zsh_eval_context' }, ':');
  return {
    '!': readOnlyInteger(() => shell.lastBackgroundPid),
    '#': count,
    $: readOnlyInteger(() => shell.pid),
    '-': { type: 'scalar', attributes: READ_ONLY, get: () => optionLetters(shell.options) },
    '*': allArguments,
    '@': allArguments,
    '?': status,
    '0': argumentZero(shell),
    _: { type: 'scalar', get: () => shell.lastArgument },
    ARGC: count,
    argv: arrayIn(positional),
    status,
    pipestatus: pipeStatuses(shell),
    ERRNO: integerIn({ get: sys.lastError, set: sys.setLastError }),
    HISTCMD: readOnlyInteger(() => parameters.settings.historyEvent),
    LINENO: readOnlyInteger(() => shell.line),
    OPTARG: scalarIn(new StoredCell<string>(journal, '')),
    OPTIND: integerIn(fieldCell(journal, parameters.settings, 'optionIndex')),
    PPID: readOnlyInteger(() => shell.parentPid),
    RANDOM: random(shell),
    SECONDS: seconds(shell),
    SHLVL: integerIn(new StoredCell<number>(journal, 0)),
    TRY_BLOCK_ERROR: integerIn(fieldCell(journal, shell, 'tryBlockError')),
    TRY_BLOCK_INTERRUPT: integerIn(fieldCell(journal, shell, 'tryBlockInterrupt')),
    TTYIDLE: readOnlyInteger(() => idleSeconds(shell)),
    ZSH_EVAL_CONTEXT: { attributes: READ_ONLY, ...context.scalar, set: undefined },
    zsh_eval_context: { attributes: READ_ONLY, ...context.array, set: undefined },
    ZSH_SUBSHELL: readOnlyInteger(() => shell.subshellDepth - shell.moduleSubshells),
  };
}
