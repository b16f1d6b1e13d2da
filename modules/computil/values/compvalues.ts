import { defineState, type ModuleShell } from 'tzsh/module';
import { assign, Parsed, queryBuiltin } from '../queries.ts';
import { describedName } from '../scanner.ts';
import { parseValues, type ValueSpecification } from './grammar.ts';
import { ValueReading } from './reading.ts';

const parsed = defineState(() => new Parsed<ValueReading>());

function assignArgument(shell: ModuleShell, names: readonly string[], value: ValueSpecification | undefined): boolean {
  if (value?.slot === undefined) return false;
  assign(shell, names, value.slot.message, value.slot.action, value.name);
  return true;
}

export const compvalues = queryBuiltin({
  '-i': {
    operands: [2, Infinity],
    run(shell, args, completion) {
      const store = parsed(shell);
      store.stored = undefined;
      store.stored = new ValueReading(parseValues(args), completion);
    },
  },
  '-D': { operands: [2, 2], run: (shell, names) => assignArgument(shell, names, parsed(shell).state.argumentOf) },
  '-L': {
    operands: [3, 4],
    run: (shell, [name, ...names]) => assignArgument(shell, names, parsed(shell).state.find(name)),
  },
  '-C': {
    operands: [1, 1],
    run(shell, names) {
      const { argumentOf } = parsed(shell).state;
      if (argumentOf !== undefined) assign(shell, names, argumentOf.name);
      return argumentOf !== undefined;
    },
  },
  '-V': {
    operands: [3, 3],
    run(shell, names) {
      const { open } = parsed(shell).state;
      const whose = (optional: boolean | undefined): string[] =>
        open
          .filter(({ slot }) => slot?.optional === optional)
          .map(({ name, description }) => describedName(name.replaceAll('\\', '\\\\'), description));
      assign(shell, names, whose(undefined), whose(false), whose(true));
    },
  },
  '-s': {
    operands: [1, 1],
    run(shell, names) {
      const { separator } = parsed(shell).state.grammar;
      if (separator !== undefined) assign(shell, names, separator);
      return separator !== undefined;
    },
  },
  '-S': {
    operands: [1, 1],
    run: (shell, names) => assign(shell, names, parsed(shell).state.grammar.argumentSeparator),
  },
  '-d': { operands: [1, 1], run: (shell, names) => assign(shell, names, parsed(shell).state.grammar.description) },
  '-v': { operands: [1, 1], run: (shell, [name]) => shell.parameters.setAssociation(name, parsed(shell).state.given) },
});
