// Parameters as `typeset` and `set` print them.
import { isAssociation, isJustified, type Parameter, type Shell } from '../../state/index.ts';
import { quote } from '../../syntax/quote.ts';
import type { BuiltinCall } from '../define.ts';
import { hasLetter } from './request.ts';

/** Where a listing goes. */
export type Printer = Pick<BuiltinCall, 'shell' | 'out'>;

/** What is shown of each parameter. */
export interface Style {
  /** What comes before the name: its attributes in words, a command that would declare it, or a fixed word. */
  readonly lead?: 'words' | 'command' | 'export' | 'readonly';
  /** `usual` leaves out the value under `-H`. */
  readonly values: 'none' | 'usual' | 'all';
  /** An array's elements each have a line. */
  readonly lines?: boolean;
}

/** Each letter, in the order of listings, with its word. */
const WORDS = {
  i: 'integer',
  E: 'float',
  F: 'float',
  a: 'array',
  A: 'association',
  local: 'local',
  h: 'hide',
  L: 'left justified',
  R: 'right justified',
  Z: 'zero filled',
  l: 'lowercase',
  u: 'uppercase',
  r: 'readonly',
  t: 'tagged',
  x: 'exported',
  U: 'unique',
  T: 'tied',
  n: 'nameref',
};

function isList({ type }: Parameter): boolean {
  return type === 'array' || type === 'association';
}

/** The number that goes with `letter`, or 0. */
function numberWith({ attributes }: Parameter, letter: string): number {
  if (letter === 'i') return attributes.base;
  return 'LRZ'.includes(letter) && isJustified(attributes) ? attributes.width : 0;
}

function attributeWords(parameter: Parameter): string {
  if (parameter.special?.load !== undefined) return 'undefined ';
  let text = '';
  for (const [letter, word] of Object.entries(WORDS)) {
    const isLocal = parameter.level > 0;
    if (letter === 'local' ? !isLocal : !hasLetter(parameter, letter) || (letter === 'x' && !isLocal)) continue;
    const detail = letter === 'T' ? parameter.special?.tie?.partner : numberWith(parameter, letter);
    text += detail ? `${word} ${detail} ` : `${word} `;
  }
  return text;
}

/** The command and options that would declare `parameter` from the current scope. */
function declaringCommand({ parameters }: Shell, parameter: Parameter): string {
  const isHere = parameter.level === parameters.level;
  const isExport = parameter.attributes.exported && !isList(parameter);
  let command = isHere ? 'typeset' : 'typeset -g';
  if (parameter.attributes.exported && isHere && parameter.level > 0) command = 'local';
  else if (isExport) command = 'export';
  let options = '';
  for (const letter of Object.keys(WORDS)) {
    if (!hasLetter(parameter, letter) || (letter === 'x' && command === 'export')) continue;
    // A number ends its word, so the next letter starts another.
    options += options === '' || /\d$/.test(options) ? ` -${letter}` : letter;
    options += numberWith(parameter, letter) || '';
  }
  return `${command}${options} `;
}

function valueText(shell: Shell, parameter: Parameter, style: Style): string {
  const show = (text: string): string => quote(text, 'readable', shell.options);
  if (parameter.type === 'integer') return String(parameter.current());
  const content = shell.parameters.contentOf(parameter);
  if (typeof content === 'string') return show(content);
  const items = isAssociation(content)
    ? content
        .keys()
        .toSorted()
        .map((key) => `[${show(key)}]=${show(content.get(key) ?? '')}`)
    : content.map(show);
  if (style.lines) return items.length === 0 ? '()' : `(\n  ${items.join('\n  ')}\n)`;
  return items.length === 0 && isAssociation(content) ? '( )' : `( ${items.join(' ')} )`;
}

function nameAndValue(shell: Shell, parameter: Parameter, style: Style): string {
  const name = quote(parameter.name, 'readable', shell.options);
  const isHidden = style.values === 'none' || (style.values === 'usual' && parameter.attributes.hideValue);
  if (isHidden || !parameter.isSet || parameter.special?.load !== undefined) return name;
  return `${name}=${valueText(shell, parameter, style)}`;
}

/** Either half of a tied pair is declared by naming both, with the array's value. */
function declaredOperands(shell: Shell, parameter: Parameter, style: Style): string {
  const tie = parameter.special?.tie;
  const partner = shell.parameters.partnerOf(parameter);
  if (tie === undefined || partner === undefined) return nameAndValue(shell, parameter, style);
  const [scalar, array] = parameter.type === 'array' ? [partner, parameter] : [parameter, partner];
  const separator =
    tie.separator === ':' ? '' : ` ${quote(tie.separator.replace('\0', ''), 'readable', shell.options)}`;
  return `${scalar.name} ${nameAndValue(shell, array, style)}${separator}`;
}

/** Whether a command could bring the parameter back. One that the shell alone can set counts only where it is local. */
function isRestorable({ parameters }: Shell, { special, attributes, level }: Parameter): boolean {
  if (special === undefined) return true;
  if (special.load !== undefined) return false;
  return !attributes.readonly || special.set !== undefined || (level > 0 && level === parameters.level);
}

/** Prints one parameter on a line. */
export function printParameter({ shell, out }: Printer, parameter: Parameter, style: Style): void {
  const { lead } = style;
  if (lead === undefined || lead === 'words') {
    out.write(`${lead === undefined ? '' : attributeWords(parameter)}${nameAndValue(shell, parameter, style)}\n`);
  } else if (!isRestorable(shell, parameter)) {
    return;
  } else if (lead === 'command') {
    out.write(`${declaringCommand(shell, parameter)}${declaredOperands(shell, parameter, style)}\n`);
  } else {
    out.write(`${lead} ${nameAndValue(shell, parameter, style)}\n`);
  }
}

/** The parameters in view, by name. `accepts` is asked about the innermost of each name, even a caller's private one. */
export function sortedParameters(shell: Shell, accepts: (parameter: Parameter) => boolean): Parameter[] {
  return shell.parameters
    .all()
    .filter((parameter) => accepts(parameter.binding.parameter ?? parameter))
    .sort((one, other) => (one.name < other.name ? -1 : 1));
}

/** Prints every parameter that `accepts` passes, but for those in namespaces. */
export function printAll(printer: Printer, style: Style, accepts: (parameter: Parameter) => boolean): void {
  for (const parameter of sortedParameters(printer.shell, (each) => each.name[0] !== '.' && accepts(each))) {
    printParameter(printer, parameter, style);
  }
}

/** The listings of `set`. Returns its status. */
export function listParameters(printer: Printer, show: 'values' | 'names', which: 'all' | 'arrays'): number {
  printAll(
    printer,
    { values: show === 'values' ? 'usual' : 'none' },
    ({ type }) => which === 'all' || type === 'array',
  );
  return 0;
}
