// The single tests, on operands that are already expanded. Each gives a status.
import { isSetNamed } from '../../expand/assignment/index.ts';
import { evaluateInteger } from '../../arith/index.ts';
import { escapePattern } from '../../pattern/index.ts';
import {
  type ConditionOperand,
  type ModuleCondition,
  findOption,
  findOptionLetter,
  retiredOptionState,
  Float,
  type Numeric,
  type Shell,
  ShellError,
} from '../../state/index.ts';
import * as sys from '../../sys/index.ts';
import { fileComparisons, fileTests } from './files.ts';

/** The status of a condition that could not be evaluated. It ends the whole expression. */
export const CONDITION_ERROR = 2;

/** The status of `-o` with an unknown option. It counts as false, but `!` leaves it as it is. */
export const NO_SUCH_OPTION = 3;

/** A test of one operand. `command` is the builtin to name in messages. */
export type UnaryTest = (shell: Shell, operand: string, command?: string) => number;

/** A test of two operands. */
export type BinaryTest = (shell: Shell, left: string, right: string) => number;

/** The status of `! condition`. */
export function negate(status: number): number {
  return status > 1 ? status : 1 - status;
}

function testOption(shell: Shell, text: string, command?: string): number {
  const option = text.length === 1 ? findOptionLetter(shell.options, text) : findOption(text);
  if (option !== undefined) return shell.options[option.name] === option.value ? 0 : 1;
  const retired = retiredOptionState(text);
  if (retired !== undefined) return retired ? 0 : 1;
  if (shell.options.posixBuiltins) return 1;
  shell.diagnostics.warn(`no such option: ${text}`, command);
  return NO_SUCH_OPTION;
}

function testTerminal(shell: Shell, text: string): number {
  const descriptor = evaluateInteger(shell, text);
  if (descriptor === 1) shell.output.makeReal();
  return sys.isatty(descriptor) ? 0 : 1;
}

/** The tests of one operand, by operator. */
export const unaryTests: ReadonlyMap<string, UnaryTest> = new Map<string, UnaryTest>([
  ...fileTests,
  ['-n', (_, text) => (text === '' ? 1 : 0)],
  ['-z', (_, text) => (text === '' ? 0 : 1)],
  ['-o', testOption],
  ['-t', testTerminal],
  ['-v', (shell, name) => (isSetNamed(shell, name) ? 0 : 1)],
]);

/** The name of the module's condition that `=~` stands for. */
export function regexConditionName(shell: Shell): string {
  return shell.options.rematchPcre ? 'pcre-match' : 'regex-match';
}

function testRegex(shell: Shell, subject: string, expression: string): number {
  const name = regexConditionName(shell);
  const { infix } = shell.conditions;
  if (infix.get(name) === undefined)
    shell.requireFeature(shell.options.rematchPcre ? 'zsh/pcre' : 'zsh/regex', `C:${name}`);
  const condition = infix.get(name);
  if (condition === undefined) throw new ShellError(`-${name} not available for regex`, CONDITION_ERROR);
  return condition.test(shell, [literalOperand(subject), literalOperand(expression)]) ? 0 : 1;
}

/** Text that needs no more expansion, as an operand of a module's condition. */
export function literalOperand(text: string): ConditionOperand {
  return { text: () => text, pattern: () => escapePattern(text) };
}

/** The tests of two strings or files, by operator. Equality is not here: its right side can be a pattern. */
export const binaryTests: ReadonlyMap<string, BinaryTest> = new Map<string, BinaryTest>([
  ...fileComparisons,
  ['<', (_, left, right) => (left < right ? 0 : 1)],
  ['>', (_, left, right) => (left > right ? 0 : 1)],
  ['=~', testRegex],
]);

/** A comparison of numbers. */
export type NumericTest = (left: number | bigint, right: number | bigint) => boolean;

// An integer is a bigint only past 2^53, so a number that meets one is a float, and they compare as floats.
function isEqual(left: number | bigint, right: number | bigint): boolean {
  return typeof left === typeof right ? left === right : Number(left) === Number(right);
}

/** The comparisons of numbers, by operator. */
export const numericTests: ReadonlyMap<string, NumericTest> = new Map<string, NumericTest>([
  ['-eq', isEqual],
  ['-ne', (left, right) => !isEqual(left, right)],
  ['-lt', (left, right) => left < right],
  ['-gt', (left, right) => left > right],
  ['-le', (left, right) => left <= right],
  ['-ge', (left, right) => left >= right],
]);

/** A number in the form that a `NumericTest` takes. */
export function comparable(value: Numeric): number | bigint {
  return value instanceof Float ? value.value : value;
}

/** The module's condition that `operator` names, if it takes that many operands. */
export function findModuleCondition(
  shell: Shell,
  operator: string,
  place: 'prefix' | 'infix',
  count: number,
): ModuleCondition | undefined {
  const condition = operator.startsWith('-') ? shell.conditions[place].get(operator.slice(1)) : undefined;
  if (condition === undefined || place === 'infix') return condition;
  return count >= condition.operands[0] && count <= condition.operands[1] ? condition : undefined;
}
