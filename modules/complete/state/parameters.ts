// The special parameters of a completion function, and the call of one.
import { arrayParameter, defineState, integerParameter, type ParameterFeature, scalarParameter } from 'tzsh/module';
import type { ModuleShell } from 'tzsh/module';
import { type Completion, requireCompletion, type WordState } from './completion.ts';
import { compstateParameter } from './compstate.ts';

function change(shell: ModuleShell, values: Partial<WordState>): void {
  const completion = requireCompletion();
  const saved = completion.saveWords();
  shell.processes.onUndo(() => Object.assign(completion, saved));
  Object.assign(completion, values);
}

function wordPart(field: 'ignoredPrefix' | 'prefix' | 'suffix' | 'ignoredSuffix'): ParameterFeature {
  return scalarParameter({
    undoable: true,
    get: () => requireCompletion()[field],
    set: (shell, value) => change(shell, { [field]: value }),
  });
}

const scopeOf = defineState((shell) =>
  shell.parameters.defineLocals({
    words: arrayParameter({
      undoable: true,
      get: () => requireCompletion().words,
      set: (_, words) => change(shell, { words: [...words] }),
    }),
    CURRENT: integerParameter({
      undoable: true,
      get: () => requireCompletion().current,
      set: (_, current) => change(shell, { current: Number(current) }),
    }),
    IPREFIX: wordPart('ignoredPrefix'),
    PREFIX: wordPart('prefix'),
    SUFFIX: wordPart('suffix'),
    ISUFFIX: wordPart('ignoredSuffix'),
    QIPREFIX: scalarParameter({ undoable: true, get: () => requireCompletion().quotePrefix }),
    QISUFFIX: scalarParameter({ undoable: true, get: () => requireCompletion().quoteSuffix }),
    compstate: compstateParameter(),
  }),
);

/** Runs a function's body, and puts the words back afterwards unless it has changed `compstate[restore]`. */
function restoringWords(completion: Completion, run: () => number): number {
  const saved = completion.saveWords();
  const { restore } = completion;
  completion.restore = 'auto';
  try {
    return run();
  } finally {
    if (completion.restore === 'auto') Object.assign(completion, saved);
    completion.restore = restore;
  }
}

/** Calls the function of a completion widget, for the active completion. Undefined if there is no such function. */
export function callCompletionFunction(
  completion: Completion,
  name: string,
  args: readonly string[],
): number | undefined {
  const { shell } = completion;
  const { status } = shell;
  const release = shell.hooks.wrapFunctions((_shell, _name, run) => restoringWords(completion, run));
  try {
    return scopeOf(shell)(() => shell.functions.call(name, args));
  } finally {
    release();
    shell.status = status;
  }
}
