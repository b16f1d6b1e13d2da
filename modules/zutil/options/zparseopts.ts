import { builtin, type BuiltinCall, BuiltinError, defineState } from 'tzsh/module';
import { isLong, type Occurrence, Scanner } from './scanner.ts';
import { parseSpecifications, type Specifications } from './specifications.ts';

const ownOptions = {
  a: 'value',
  A: 'value',
  D: 'flag',
  E: 'flag',
  F: 'flag',
  G: 'flag',
  K: 'flag',
  M: 'flag',
  n: 'value',
  v: 'value',
} as const;

type Call = BuiltinCall<typeof ownOptions>;

interface Parsed {
  readonly descriptions: readonly string[];
  readonly isMapped: boolean;
  readonly specifications: Specifications;
}

/** Scripts written for zsh 5.9 put no `--` before a first description such as `-help=help`. */
const UNGUARDED_LONG_OPTION = /=|[:+]$/;
const MOST_REMEMBERED = 200;

/** A function gives the same descriptions each time that it is called, so they are kept, under the last of them. */
const parsedOf = defineState(() => new Map<string, Parsed[]>());

function specificationsFor({ shell, options, operands }: Call): Specifications {
  const remembered = parsedOf(shell);
  const isMapped = options.M === true;
  const key = operands[operands.length - 1];
  const candidates = remembered.get(key) ?? [];
  for (const { descriptions, specifications, isMapped: wasMapped } of candidates) {
    const isSame = descriptions.length === operands.length && descriptions.every((text, at) => text === operands[at]);
    if (isSame && wasMapped === isMapped) return specifications;
  }
  const specifications = parseSpecifications(operands, isMapped ? 'mapped' : 'direct');
  if (remembered.size + candidates.length > MOST_REMEMBERED) remembered.clear();
  remembered.set(key, [...(remembered.get(key) ?? []), { descriptions: operands, isMapped, specifications }]);
  return specifications;
}

function checkUsage({ options, operands }: Call): void {
  if (options.a === '') throw new BuiltinError('missing array name for -a');
  if (options.A === '') throw new BuiltinError('missing array name for -A');
  if (options.n === '') throw new BuiltinError('missing program name for -n');
  if (options.v === '') throw new BuiltinError('missing array name for -v');
  if (operands.length === 0) throw new BuiltinError('missing option descriptions');
}

function storeArray({ shell, options }: Call, array: string, occurrences: readonly Occurrence[]): void {
  const elements: string[] = [];
  for (const { target, option, argument } of occurrences) {
    if ((target.array ?? options.a) !== array) continue;
    if (target.argument === 'attached' || target.argument === 'optional') {
      elements.push(option + (options.G && isLong(option) ? '=' : '') + (argument ?? ''));
    } else {
      elements.push(option);
      if (argument !== undefined && target.argument === 'required') elements.push(argument);
    }
  }
  if (elements.length > 0 || !options.K) shell.parameters.set(array, elements);
}

function storeAssociation({ shell, options }: Call, name: string, occurrences: readonly Occurrence[]): void {
  if (options.K && occurrences.length === 0) return;
  const given = new Map<string, string>();
  for (const { target, argument } of occurrences) {
    given.set(target.option, (given.get(target.option) ?? '') + (argument ?? ''));
  }
  const kept = options.K ? shell.parameters.getAssociation(name) : undefined;
  shell.parameters.setAssociation(name, kept === undefined ? given : [...kept, ...given]);
}

/** Picks the options out of the positional parameters, or of an array. */
export const zparseopts = builtin({ options: ownOptions, operandPattern: UNGUARDED_LONG_OPTION }, (call) => {
  const { shell, options } = call;
  checkUsage(call);
  const specifications = specificationsFor(call);
  if (specifications.homeless !== undefined && options.a === undefined && options.A === undefined) {
    throw new BuiltinError(`no default array defined: ${specifications.homeless}`);
  }
  const words = options.v === undefined ? shell.parameters.positional : shell.parameters.getArray(options.v);
  if (words === undefined) throw new BuiltinError(`no such array: ${options.v}`);

  const scanner = new Scanner(specifications, words, options);
  scanner.scan();
  if (scanner.complaint !== undefined) {
    // This is for whoever ran the script, so it names no builtin and no line.
    shell.descriptors.write(
      2,
      `${shell.quoting.visible(`${options.n ?? shell.stack.scriptName}: ${scanner.complaint}`)}\n`,
    );
    return 1;
  }

  const remainder = options.D ? scanner.remainder : undefined;
  for (const array of specifications.arrays) storeArray(call, array, scanner.occurrences);
  if (options.a !== undefined) storeArray(call, options.a, scanner.occurrences);
  if (options.A !== undefined) storeAssociation(call, options.A, scanner.occurrences);
  if (remainder === undefined) return 0;
  if (options.v === undefined) shell.parameters.positional = remainder;
  else shell.parameters.set(options.v, remainder);
  return 0;
});
