// Assignments in the syntax tree, compiled to closures.
import { hasPatternCharacters, unescapePattern } from '../../pattern/index.ts';
import {
  type AssignedElement,
  type Binding,
  type Declaration,
  isParameterName,
  isPositionalName,
  type Shell,
  ShellError,
  type TemporaryAssignments,
} from '../../state/index.ts';
import type { ArrayAssignment, Assignment, ScalarAssignment } from '../../syntax/index.ts';
import { quote } from '../../syntax/quote.ts';
import { generateFilenames } from '../glob/index.ts';
import { compileSubscript } from '../subscript/index.ts';
import { compileFields } from '../fields.ts';
import { compileAssignedValue, compilePatternSource, compileScalar } from '../words.ts';
import { assignElement, type AssignmentOperator } from './elements.ts';
import { assignList, compileArrayElements, flattenElements, hasKeyedElements } from './lists.ts';
import { expandFilename } from '../filename.ts';

/** Takes the text that XTRACE shows for an assignment: its name, and then its value and a space. */
export type AssignmentTracer = (text: string) => void;

/** A compiled assignment. */
export type RunAssignment = (trace?: AssignmentTracer) => void;

function operatorOf(node: Assignment): AssignmentOperator {
  return node.append ? '+=' : '=';
}

function traceName(node: Assignment): string {
  return node.target.text + operatorOf(node);
}

function traceValue(shell: Shell, value: string | readonly AssignedElement[]): string {
  const show = (text: string): string => quote(text, 'readable', shell.options);
  const showElement = (element: AssignedElement): string =>
    typeof element === 'string'
      ? `${show(element)} `
      : `[${show(element.key)}]${element.append ? '+' : ''}=${show(element.value)} `;
  const shown = typeof value === 'string' ? show(value) : `( ${value.map(showElement).join('')})`;
  return `${shown} `;
}

/** What stores the value of `node`, once that has been expanded. */
function compileScalarStore(shell: Shell, node: Assignment, binding: Binding): (value: string) => void {
  const { parameters } = shell;
  if (node.subscript === undefined) {
    return node.append
      ? (value) => parameters.appendScalar(binding, value)
      : (value) => parameters.assignScalar(binding, value);
  }
  const subscript = compileSubscript(shell, node.subscript);
  const operator = operatorOf(node);
  return (value) => assignElement(shell, binding, subscript, value, operator);
}

function compileListStore(shell: Shell, node: Assignment, binding: Binding): (elements: AssignedElement[]) => void {
  const operator = operatorOf(node);
  // `2=(a b)` replaces one positional parameter with several.
  const isPositional = node.subscript === undefined && isPositionalName(node.name) && Number(node.name) > 0;
  const text = isPositional ? `${Number(node.name)}` : node.subscript;
  if (text === undefined) return (elements) => assignList(shell, binding, elements, operator);
  if (isPositional) {
    return (elements) => spliceArguments(shell, Number(text), flattenElements(shell, elements, 'array'), operator);
  }
  const subscript = compileSubscript(shell, text);
  return (elements) => {
    if (elements.some((element) => typeof element !== 'string')) {
      throw new ShellError('invalid use of [key]=value assignment syntax');
    }
    assignElement(shell, binding, subscript, flattenElements(shell, elements, 'array'), operator);
  };
}

function spliceArguments(
  { parameters }: Shell,
  position: number,
  values: string[],
  operator: AssignmentOperator,
): void {
  const kept = operator === '+=' ? position : position - 1;
  const before = Array.from({ length: kept }, (_, offset) => parameters.positional[offset] ?? '');
  parameters.positional = before.concat(values, parameters.positional.slice(position));
}

/** Under GLOB_ASSIGN a value that is a pattern names files, and several of them make an array. */
function compileGlobAssignment(shell: Shell, node: ScalarAssignment, binding: Binding): RunAssignment {
  const expand = compilePatternSource(shell, node.value);
  const storeScalar = compileScalarStore(shell, node, binding);
  const storeList = compileListStore(shell, node, binding);
  return (trace) => {
    trace?.(traceName(node));
    const source = expandFilename(shell, expand(), 'assignment');
    const isPattern = shell.options.glob && hasPatternCharacters(shell, source);
    const names = isPattern ? generateFilenames(shell, source) : [unescapePattern(source)];
    const value = names.length > 1 ? names : (names[0] ?? '');
    trace?.(traceValue(shell, value));
    // What the files are must not depend on the type that the parameter had.
    if (isPattern && node.subscript === undefined && !node.append) shell.parameters.unset(node.name);
    if (typeof value === 'string') storeScalar(value);
    else storeList(value);
  };
}

function compileScalarAssignment(shell: Shell, node: ScalarAssignment, binding: Binding): RunAssignment {
  const expand = compileAssignedValue(shell, node.value);
  const store = compileScalarStore(shell, node, binding);
  const mayBePattern = /[*?[(<#^|~]/.test(node.value.text);
  let assignFiles: RunAssignment | undefined;
  return (trace) => {
    if (mayBePattern && shell.options.globAssign)
      return (assignFiles ??= compileGlobAssignment(shell, node, binding))(trace);
    trace?.(traceName(node));
    const value = expand();
    trace?.(traceValue(shell, value));
    store(value);
  };
}

function compileArrayAssignment(shell: Shell, node: ArrayAssignment, binding: Binding): RunAssignment {
  const { parameters } = shell;
  if (node.subscript === undefined && !hasKeyedElements(node.values) && !isPositionalName(node.name)) {
    const fields = compileFields(shell, node.values, { place: 'assignment' });
    return (trace) => {
      trace?.(traceName(node));
      const values = fields();
      trace?.(traceValue(shell, values));
      if (node.append) parameters.appendArray(binding, values);
      else parameters.assignArray(binding, values);
    };
  }
  const expand = compileArrayElements(shell, node.values);
  const store = compileListStore(shell, node, binding);
  return (trace) => {
    trace?.(traceName(node));
    const elements = expand();
    trace?.(traceValue(shell, elements));
    store(elements);
  };
}

/** Compiles an assignment that stands as a command, or as part of one with no words. */
export function compileAssignment(shell: Shell, node: Assignment): RunAssignment {
  if (!isParameterName(node.name, shell.options) || node.subscript === '') {
    return () => {
      throw new ShellError(`not an identifier: ${node.target.text}`);
    };
  }
  const binding = shell.parameters.binding(node.name);
  return node.kind === 'array'
    ? compileArrayAssignment(shell, node, binding)
    : compileScalarAssignment(shell, node, binding);
}

/** Under KSH_ARRAYS the text has gone to an array's first element, but only a scalar can be exported. */
function keepFirstElement({ parameters }: Shell, binding: Binding): void {
  const parameter = parameters.resolve(binding);
  if (parameter?.type !== 'array' || parameter.special !== undefined) return;
  const text = parameters.textOf(parameter);
  parameters.reset(parameter, 'scalar');
  parameters.store(parameter, text);
}

/** Compiles an assignment that stands before a command, and lasts until `temporary.restore()`. */
export function compileTemporaryAssignment(
  shell: Shell,
  node: Assignment,
): (temporary: TemporaryAssignments, trace?: AssignmentTracer, visibility?: 'exported' | 'unexported') => void {
  const assign = compileAssignment(shell, node);
  const binding = shell.parameters.binding(node.name);
  const isWholeScalar = node.kind !== 'array' && node.subscript === undefined;
  return (temporary, trace, visibility) => {
    const run = (): void => {
      assign(trace);
      if (isWholeScalar && shell.options.kshArrays) keepFirstElement(shell, binding);
    };
    temporary.apply(binding, run, visibility);
  };
}

/** Compiles an assignment that is an argument of `typeset` or its kin. It only expands: the builtin assigns. */
export function compileDeclaration(shell: Shell, node: Assignment): () => Declaration {
  const { target, append } = node;
  const name = /[$`'"\\]/.test(target.text) ? compileScalar(shell, target) : () => target.text;
  const value =
    node.kind === 'array' ? compileArrayElements(shell, node.values) : compileAssignedValue(shell, node.value);
  return () => ({ name: name(), value: value(), append });
}
