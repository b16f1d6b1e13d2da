// Changing the part of a parameter that a subscript selects.
import { type Binding, Parameter, type Shell, ShellError } from '../../state/index.ts';
import { appendCounted, countCharacters } from '../characters.ts';
import { Characters, endOffset, isElementZero, type Span, startOffset, type Subscript } from '../subscript/index.ts';

/** `=` or `+=` */
export type AssignmentOperator = '=' | '+=';

const LONGEST_ARRAY = 2 ** 26;
const LONGEST_SPLICE = 4096;

/** Adds empty elements until there are `length`. */
export function padArray(elements: string[], length: number): void {
  if (length > LONGEST_ARRAY) throw new ShellError(`subscript too big: ${length + 1}`);
  while (elements.length < length) elements.push('');
}

function checked(span: Span, parameter: Parameter): Span {
  if (isElementZero(span)) throw new ShellError(`${parameter.name}: assignment to invalid subscript range`);
  return span;
}

function elementsOf(parameter: Parameter): readonly string[] {
  const value = parameter.current();
  return Array.isArray(value) ? value : [];
}

function replaceSpan(
  shell: Shell,
  parameter: Parameter,
  span: Span,
  value: string | string[],
  operator: AssignmentOperator,
): void {
  let elements = shell.parameters.editArray(parameter);
  const last = Math.max(endOffset(span, elements.length), 0);
  if (operator === '+=' && typeof value === 'string') {
    const offset = Math.max(last - 1, 0);
    padArray(elements, offset);
    elements[offset] = (elements[offset] ?? '') + value;
  } else {
    const start = operator === '+=' ? last : Math.max(startOffset(span, elements.length), 0);
    const end = Math.max(last, start);
    const values = typeof value === 'string' ? [value] : value;
    padArray(elements, start);
    if (values.length <= LONGEST_SPLICE) elements.splice(start, end - start, ...values);
    else elements = elements.slice(0, start).concat(values, elements.slice(end));
  }
  shell.parameters.commitArray(parameter, elements);
}

function assignInArray(
  shell: Shell,
  parameter: Parameter,
  subscript: Subscript,
  value: string | string[],
  operator: AssignmentOperator,
): void {
  const { parameters } = shell;
  if (subscript.whole !== undefined && operator === '+=')
    return parameters.appendArray(parameter.binding, [value].flat());
  if (subscript.isRange || subscript.isSearch || subscript.whole !== undefined) {
    return replaceSpan(
      shell,
      parameter,
      checked(subscript.spanOfArray(elementsOf(parameter)), parameter),
      value,
      operator,
    );
  }
  const position = subscript.position();
  const elements = parameter.value;
  const isInPlace = Array.isArray(elements) && !parameter.borrowed && parameters.isDirect(parameter);
  if (isInPlace && typeof value === 'string' && operator === '=' && position > 0 && position <= elements.length + 1) {
    elements[position - 1] = value;
  } else {
    replaceSpan(shell, parameter, checked({ first: position, last: position }, parameter), value, operator);
  }
}

function assignInScalar(
  shell: Shell,
  parameter: Parameter,
  subscript: Subscript,
  value: string,
  operator: AssignmentOperator,
): void {
  const { parameters } = shell;
  const text = parameters.textOf(parameter);
  const length = countCharacters(shell, text);
  const characters = new Characters(text, shell.options, length);
  const span = checked(subscript.spanOfScalar(characters), parameter);
  if (parameter.type !== 'scalar') {
    if (operator === '+=') throw new ShellError('attempt to add to slice of a numeric variable');
    return parameters.storeText(parameter, value);
  }
  const end = characters.byteAfter(endOffset(span, length));
  const start = operator === '+=' ? end : characters.byteAfter(startOffset(span, length));
  if (start === text.length) parameters.storeText(parameter, appendCounted(shell, text, value));
  else parameters.storeText(parameter, text.slice(0, start) + value + text.slice(Math.max(start, end)));
}

/** `name[subscript]=value`. Where there is no such parameter, it makes an array. */
export function assignElement(
  shell: Shell,
  binding: Binding,
  subscript: Subscript,
  value: string | string[],
  operator: AssignmentOperator = '=',
): void {
  const { parameters } = shell;
  const parameter = binding.parameter?.plain ? binding.parameter : writableList(shell, binding, value);
  if (parameter === undefined) return;
  if (parameter.type === 'array') return assignInArray(shell, parameter, subscript, value, operator);
  if (parameter.type === 'association') {
    if (typeof value !== 'string' || subscript.isSearch || subscript.whole !== undefined) {
      const missed =
        typeof value === 'string' && subscript.isSearch && !subscript.select(parameters.contentOf(parameter))?.length;
      throw new ShellError(
        `${parameter.name}: attempt to set ${missed ? 'associative array to scalar' : 'slice of associative array'}`,
      );
    }
    const key = subscript.key();
    const old = operator === '+=' ? (parameters.getAssociation(binding.name)?.get(key) ?? '') : '';
    return parameters.setKey(parameter, key, old + value);
  }
  if (parameter.type === 'reference') throw new ShellError(`${binding.name}: can't change type of a named reference`);
  if (typeof value !== 'string') throw new ShellError(`${parameter.name}: attempt to assign array value to non-array`);
  assignInScalar(shell, parameter, subscript, value, operator);
}

function writableList({ parameters }: Shell, binding: Binding, value: string | string[]): Parameter | undefined {
  const found = parameters.locate(binding);
  const isNew = !(found instanceof Parameter) || found.state === 'unset';
  const assigned = typeof value === 'string' ? 'scalar' : 'array';
  return parameters.prepare(binding, 'array', isNew ? assigned : undefined);
}

/** `unset 'name[text]'`. An association's key is `text` itself; an array's elements are emptied, not removed. */
export function unsetElement(shell: Shell, binding: Binding, text: string, compile: () => Subscript): void {
  const { parameters } = shell;
  const parameter = parameters.resolve(binding);
  if (parameter === undefined) return;
  parameters.checkWritable(parameter);
  if (parameter.type === 'association') return parameters.deleteKey(parameter, text);
  const subscript = compile();
  if (parameter.type === 'scalar') return assignInScalar(shell, parameter, subscript, '', '=');
  if (parameter.type !== 'array') throw new ShellError(`${binding.name}: invalid element for unset`);
  const elements = elementsOf(parameter);
  const span = checked(subscript.spanOfArray(elements), parameter);
  if (startOffset(span, elements.length) < elements.length) replaceSpan(shell, parameter, span, '', '=');
}
