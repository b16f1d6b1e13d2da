// A parameter's value and type as text.
import * as sys from '../../sys/index.ts';
import { formatFloat, formatInteger } from '../number-format.ts';
import { Float, type Numeric } from '../numbers.ts';
import type { Options } from '../options/index.ts';
import { type Attributes, isJustified } from './attributes.ts';
import type { Parameter } from './parameter.ts';

/** A number in the base or notation that `attributes` ask for. */
export function numberText(value: Numeric, attributes: Attributes, options: Options): string {
  if (value instanceof Float) return formatFloat(value.value, attributes.exponent ? 'E' : 'F', attributes.base);
  return attributes.base === 0 ? String(value) : formatInteger(value, attributes.base, options);
}

function charactersOf(text: string, options: Options): string[] {
  return options.multibyte ? sys.splitCharacters(text) : text.split('');
}

function justifyLeft(text: string, { width, zeros }: Attributes, options: Options): string {
  const field = width || charactersOf(text, options).length;
  const kept = charactersOf(text.replace(zeros ? /^0+/ : /^[ \t]+/, ''), options).slice(0, field);
  return kept.join('') + ' '.repeat(field - kept.length);
}

/** How much of `text` stays in front of the zeros that pad it; undefined where it is no number, and gets blanks. */
function zeroPosition(text: string, { type }: Parameter): number | undefined {
  const lead = type === 'integer' ? /^-?(?:0x|\d+#)?/ : type === 'float' ? /^-?/ : /^[ \t]*(?=\d)/;
  return lead.exec(text)?.[0].length;
}

function justifyRight(text: string, parameter: Parameter, options: Options): string {
  const characters = charactersOf(text, options);
  const { width, zeros } = parameter.attributes;
  const missing = (width || characters.length) - characters.length;
  if (missing <= 0) return characters.slice(-missing).join('');
  const position = zeros ? zeroPosition(text, parameter) : undefined;
  if (position === undefined) return ' '.repeat(missing) + text;
  return text.slice(0, position) + '0'.repeat(missing) + text.slice(position);
}

/** `text` in the case that `-l` or `-u` asks for. */
export function inCase(text: string, attributes: Attributes): string {
  if (attributes.lower) return sys.toLowerCase(text);
  return attributes.upper ? sys.toUpperCase(text) : text;
}

/** The text of a scalar or number with `-L`, `-R`, `-Z`, `-l` and `-u` applied, as `$name` shows it. */
export function displayed(text: string, parameter: Parameter, options: Options): string {
  const { attributes } = parameter;
  if (parameter.type === 'reference') return text;
  if (!isJustified(attributes)) return inCase(text, attributes);
  return inCase(
    attributes.left ? justifyLeft(text, attributes, options) : justifyRight(text, parameter, options),
    attributes,
  );
}

/** What `${(t)name}` gives for the parameter. */
export function describeType(parameter: Parameter): string {
  const { attributes, type } = parameter;
  const words: [string, boolean][] = [
    [type === 'reference' ? 'nameref' : type, true],
    ['local', parameter.level > 0],
    ['left', attributes.left],
    ['right_blanks', attributes.right],
    ['right_zeros', attributes.zeros],
    ['lower', attributes.lower],
    ['upper', attributes.upper],
    ['readonly', attributes.readonly],
    ['tag', attributes.tagged],
    ['tied', parameter.special?.tie !== undefined],
    ['export', attributes.exported],
    ['unique', attributes.unique],
    ['hide', (attributes.hide && !parameter.special?.attached) || attributes.private],
    ['hideval', attributes.hideValue],
    ['special', parameter.isSpecial || attributes.private],
  ];
  let text = '';
  for (const [word, applies] of words) if (applies) text += text === '' ? word : `-${word}`;
  return text;
}
