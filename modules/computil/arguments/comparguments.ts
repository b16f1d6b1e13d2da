import { defineState, type ModuleShell } from 'tzsh/module';
import { assign, Parsed, queryBuiltin } from '../queries.ts';
import { describedName } from '../scanner.ts';
import { Analysis, type Target } from './analysis.ts';
import { type ArgumentSettings, parseGrammar, type Placement } from './grammar.ts';

const DEFAULT_MATCHER = 'r:|[_-]=* r:|=*';

const parsed = defineState(() => new Parsed<{ readonly analysis: Analysis; readonly matcher: string }>());
const analysisOf = (shell: ModuleShell): Analysis => parsed(shell).state.analysis;

/** Takes `-s`, `-S`, `-A pattern` and `-M specification`, and the colon after them, off the front of `args`. */
function takeSettings(args: string[], autoDescription: string): ArgumentSettings & { matcher: string } {
  const settings: ArgumentSettings = { stacking: false, terminators: [], notOperand: undefined, autoDescription };
  let matcher = DEFAULT_MATCHER;
  for (; /^-(?:[sS]$|[AM])/.test(args[0] ?? ''); args.shift()) {
    const letter = args[0][1];
    if (letter === 's') settings.stacking = true;
    else if (letter === 'S') settings.terminators.push(settings.terminators.length === 0 ? '--' : '-');
    else {
      const value = args[0].slice(2) || (args.splice(1, 1)[0] ?? '');
      if (letter === 'A') settings.notOperand = value;
      else matcher = value;
    }
  }
  if (args[0] === ':') args.shift();
  return { ...settings, matcher };
}

function assignTargets(shell: ModuleShell, names: readonly string[], targets: readonly Target[]): boolean {
  if (targets.length === 0) return false;
  const messages = targets.map(({ slot }) => slot.message);
  const actions = targets.map(({ slot }) => slot.action);
  const tags = targets.map(({ name }) => name);
  assign(shell, names, messages, actions, tags);
  return true;
}

export const comparguments = queryBuiltin({
  '-i': {
    operands: [2, Infinity],
    run(shell, [autoDescription, ...args], completion) {
      const store = parsed(shell);
      store.stored = undefined;
      const settings = takeSettings(args, autoDescription);
      const analysis = Analysis.of(shell, parseGrammar(args, settings), completion);
      if (analysis !== undefined) store.stored = { analysis, matcher: settings.matcher };
      return analysis !== undefined;
    },
  },
  '-D': {
    operands: [3, 3],
    run: (shell, names, completion) => assignTargets(shell, names, analysisOf(shell).focus(completion)),
  },
  '-L': {
    operands: [3, 4],
    run: (shell, [option, ...names]) => assignTargets(shell, names, analysisOf(shell).argumentsOf(option)),
  },
  '-O': {
    operands: [4, 4],
    run(shell, names) {
      const { options, stackEnd } = analysisOf(shell);
      const placed = (...placements: Placement[]): string[] =>
        options
          .filter(({ placement }) => placements.includes(placement))
          .map(({ name, description }) => describedName(name, description));
      assign(shell, names, placed('next'), placed('direct'), placed('directOrNext'), placed('equalsOrNext', 'equals'));
      if (options.length > 0) return 0;
      return stackEnd === undefined ? 1 : 2;
    },
  },
  '-s': {
    operands: [1, 1],
    run(shell, names) {
      const { stackEnd } = analysisOf(shell);
      if (stackEnd !== undefined) assign(shell, names, stackEnd === 'next' ? 'next' : '');
      return stackEnd !== undefined;
    },
  },
  '-M': { operands: [1, 1], run: (shell, names) => assign(shell, names, parsed(shell).state.matcher) },
  '-a': { operands: [0, 0], run: (shell) => analysisOf(shell).takesOperands },
  '-n': { operands: [1, 1], run: (shell, [name]) => shell.parameters.setNumber(name, analysisOf(shell).firstOperand) },
  '-W': {
    operands: [2, 3],
    run(shell, [line, options, joinByNul = '0']) {
      const analysis = analysisOf(shell);
      shell.parameters.set(line, analysis.operands);
      shell.parameters.setAssociation(options, analysis.optionArguments(joinByNul === '0' ? ':' : '\0'));
    },
  },
});
