// The parenthesised list of an array assignment, in which an element may be `[key]=value`.
import { evaluateInteger } from '../../arith/index.ts';
import { type AssignedElement, type Binding, isAssociation, type Shell, ShellError } from '../../state/index.ts';
import type { Word } from '../../syntax/index.ts';
import { compileFields } from '../fields.ts';
import { compileAssignedValue, compileScalar } from '../words.ts';
import { type AssignmentOperator, padArray } from './elements.ts';

/** The index of the `]` that ends the key of `[key]=value` or `[key]+=value`, or -1 for any other word. */
function endOfKey(text: string): number {
  if (text[0] !== '[') return -1;
  let depth = 0;
  let quote = '';
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '\\' && quote !== "'") at++;
    else if (quote !== '') quote = character === quote ? '' : quote;
    else if (character === '"' || character === "'") quote = character;
    else if (character === '[') depth++;
    else if (character === ']' && --depth === 0)
      return text.startsWith('=', at + 1) || text.startsWith('+=', at + 1) ? at : -1;
  }
  return -1;
}

function compileElement(shell: Shell, word: Word): () => AssignedElement[] {
  const end = endOfKey(word.text);
  if (end < 0) return compileFields(shell, [word], { place: 'assignment' });
  const append = word.text[end + 1] === '+';
  const key = compileScalar(shell, { ...word, text: word.text.slice(1, end) });
  const value = compileAssignedValue(shell, { ...word, text: word.text.slice(end + (append ? 3 : 2)) });
  return () => [{ key: key(), value: value(), append }];
}

/** Whether any of `words` has the form `[key]=value`. */
export function hasKeyedElements(words: readonly Word[]): boolean {
  return words.some((word) => endOfKey(word.text) >= 0);
}

/** Compiles the words between the parentheses. Each run gives a fresh array. */
export function compileArrayElements(shell: Shell, words: readonly Word[]): () => AssignedElement[] {
  if (!hasKeyedElements(words)) return compileFields(shell, words, { place: 'assignment' });
  const elements = words.map((word) => compileElement(shell, word));
  return () => elements.flatMap((element) => element());
}

function areValues(elements: AssignedElement[]): elements is string[] {
  return elements.every((element) => typeof element === 'string');
}

function keyedPairs(elements: readonly AssignedElement[], oldValue: (key: string) => string | undefined): string[] {
  const latest = new Map<string, string>();
  return elements.flatMap((element) => {
    if (typeof element === 'string') throw new ShellError('bad [key]=value syntax for associative array');
    const { key, append } = element;
    const value = (append ? (latest.get(key) ?? oldValue(key) ?? '') : '') + element.value;
    latest.set(key, value);
    return [key, value];
  });
}

/** Lays `elements` over `values`. One with no key follows the one before it. */
function placeElements(shell: Shell, elements: readonly AssignedElement[], values: string[]): string[] {
  let next = values.length;
  for (const element of elements) {
    if (typeof element !== 'string') {
      next = evaluateInteger(shell, element.key) - (shell.options.kshArrays ? 0 : 1);
      if (next < 0) throw new ShellError(`bad subscript for direct array assignment: ${element.key}`);
      padArray(values, next);
    }
    values[next] = typeof element === 'string' ? element : (element.append ? (values[next] ?? '') : '') + element.value;
    next++;
  }
  return values;
}

/** `elements` as the plain list that assigns the same to a whole array or association. */
export function flattenElements(shell: Shell, elements: AssignedElement[], type: 'array' | 'association'): string[] {
  if (areValues(elements)) return elements;
  return type === 'array' ? placeElements(shell, elements, []) : keyedPairs(elements, () => undefined);
}

/** `name=(elements)` and `name+=(elements)` */
export function assignList(
  shell: Shell,
  binding: Binding,
  elements: AssignedElement[],
  operator: AssignmentOperator,
): void {
  const { parameters } = shell;
  if (areValues(elements)) {
    return operator === '=' ? parameters.assignArray(binding, elements) : parameters.appendArray(binding, elements);
  }
  const found = parameters.locate(binding);
  const type = 'type' in found && found.type === 'association' ? 'association' : 'array';
  const parameter = parameters.resolve(binding);
  const old = operator === '+=' && parameter !== undefined ? parameters.contentOf(parameter) : undefined;
  if (old === undefined) parameters.assignArray(binding, flattenElements(shell, elements, type));
  else if (isAssociation(old))
    parameters.appendArray(
      binding,
      keyedPairs(elements, (key) => old.get(key)),
    );
  else parameters.assignArray(binding, placeElements(shell, elements, typeof old === 'string' ? [old] : old.slice()));
}
