// The specifications that `_arguments` takes, parsed.
import { BuiltinError } from 'tzsh/module';
import { Scanner } from '../scanner.ts';

/** Where an option's first argument may stand: `-o ARG`, `-oARG`, either of those, `-o=ARG` or `-o ARG`, `-o=ARG`. */
export type Placement = 'next' | 'direct' | 'directOrNext' | 'equalsOrNext' | 'equals';

/** What `words` is cut down to while a run of arguments is completed: nothing, all that follows the options, or the run. */
export type Restriction = 'none' | 'arguments' | 'run';

/** Something that words are completed as. */
export interface Slot {
  readonly message: string;
  readonly action: string;
  readonly optional: boolean;
  /** Set if it takes any number of words. An option's run ends with a word that matches `until`, if that is not empty. */
  readonly run?: { readonly restriction: Restriction; readonly until: string };
}

/** The set or group that a specification stands in. */
export interface Section {
  readonly kind: 'set' | 'group';
  readonly name: string;
  /** Whether only one of its members may be given. */
  readonly exclusive: boolean;
}

interface Common {
  readonly section: Section | undefined;
  readonly excludes: readonly string[];
}

export interface OptionSpecification extends Common {
  readonly kind: 'option';
  readonly name: string;
  readonly description: string | undefined;
  readonly placement: Placement;
  readonly slots: readonly Slot[];
  readonly repeatable: boolean;
  readonly hidden: boolean;
}

export interface OperandSpecification extends Common {
  readonly kind: 'operand';
  /** As written; undefined means the next, or with `slot.run` all the rest. */
  readonly position: number | undefined;
  readonly slot: Slot;
  readonly source: string;
}

export type Specification = OptionSpecification | OperandSpecification;

/** The options of `_arguments` that say how a line is read. */
export interface ArgumentSettings {
  stacking: boolean;
  /** The words that end the options. */
  terminators: string[];
  /** If set, the first operand ends the options, and words that match this pattern are no operands. */
  notOperand: string | undefined;
  /** Describes an option that has one argument and no description; `%d` is the argument's message. */
  autoDescription: string;
}

export interface Grammar {
  readonly settings: ArgumentSettings;
  readonly specifications: readonly Specification[];
  readonly sets: readonly Section[];
}

const PLACEMENTS: readonly (readonly [suffix: string, placement: Placement])[] = [
  ['=-', 'equals'],
  ['=', 'equalsOrNext'],
  ['+', 'directOrNext'],
  ['-', 'direct'],
];

function readRestriction(scanner: Scanner): Restriction {
  if (scanner.take('::')) return 'run';
  return scanner.take(':') ? 'arguments' : 'none';
}

/** Reads `message:action`, where the action goes on to one of `stops`. */
function readTexts(scanner: Scanner, stops: string): Pick<Slot, 'message' | 'action'> {
  const message = scanner.until(':');
  return { message, action: scanner.take(':') ? scanner.until(stops) : '' };
}

function readOptionSlots(scanner: Scanner): Slot[] | undefined {
  const slots: Slot[] = [];
  while (scanner.take(':')) {
    if (scanner.take('*')) {
      const until = scanner.until(':');
      if (!scanner.take(':')) return undefined;
      const run = { restriction: readRestriction(scanner), until };
      slots.push({ optional: false, run, ...readTexts(scanner, '') });
    } else {
      slots.push({ optional: scanner.take(':'), ...readTexts(scanner, ':') });
    }
  }
  return scanner.ended ? slots : undefined;
}

function splitPlacement(written: string): readonly [name: string, placement: Placement] {
  for (const [suffix, placement] of PLACEMENTS) {
    const name = written.slice(0, -suffix.length);
    // The second hyphen of `--` belongs to the name, and so does a character after a backslash.
    if (written.endsWith(suffix) && written !== '--' && !name.endsWith('\\')) return [name, placement];
  }
  return [written, 'next'];
}

function describeAutomatically(template: string, slots: readonly Slot[]): string | undefined {
  if (slots.length !== 1 || !template.includes('%d') || slots[0].message.trim() === '') return undefined;
  return template.replace('%d', () => slots[0].message);
}

function parseOption(scanner: Scanner, common: Common, hidden: boolean, template: string): OptionSpecification[] {
  const repeatable = scanner.take('*');
  const both = /^(?:-\+|\+-)[^[:]/.test(scanner.peek() + scanner.peek(1) + scanner.peek(2));
  const signs = both ? [scanner.peek(), scanner.peek(1)] : [scanner.peek()];
  if (both) scanner.take(signs[0]);
  const written = scanner.until('[:');
  if (scanner.ended && /^(?:\+|--?)$/.test(written)) throw new BuiltinError(`invalid argument: ${scanner.text}`);
  const [name, placement] =
    scanner.ended || written.length === 1 ? [written, 'next' as const] : splitPlacement(written);
  const given = scanner.description();
  const slots = given === undefined ? undefined : readOptionSlots(scanner);
  if (slots === undefined) throw new BuiltinError(`invalid option definition: ${scanner.text}`);
  const description = given || describeAutomatically(template, slots);
  const { section, excludes } = common;
  return signs.map((sign) => ({
    kind: 'option',
    section,
    excludes,
    name: sign + name.slice(1),
    description,
    placement,
    slots,
    repeatable,
    hidden,
  }));
}

function parseOperand(scanner: Scanner, common: Common): OperandSpecification {
  const source = scanner.text;
  if (scanner.take('*')) {
    if (!scanner.take(':')) throw new BuiltinError(`invalid rest argument definition: ${source}`);
    const run = { restriction: readRestriction(scanner), until: '' };
    const slot = { optional: false, run, ...readTexts(scanner, '') };
    return { kind: 'operand', ...common, position: undefined, slot, source };
  }
  const digits = scanner.until(':');
  if (!/^\d*$/.test(digits) || !scanner.take(':')) throw new BuiltinError(`invalid argument: ${source}`);
  const slot = { optional: scanner.take(':'), ...readTexts(scanner, '') };
  return { kind: 'operand', ...common, position: digits === '' ? undefined : Number(digits), slot, source };
}

function parseSpecification(text: string, section: Section | undefined, template: string): Specification[] {
  const scanner = new Scanner(text);
  const hidden = scanner.take('!');
  const excludes = scanner.exclusions();
  if (excludes === undefined || scanner.ended) throw new BuiltinError(`invalid argument: ${text}`);
  if (section?.exclusive) excludes.push(section.name);
  const sign = scanner.peek(scanner.peek() === '*' ? 1 : 0);
  if (sign === '-' || sign === '+') return parseOption(scanner, { section, excludes }, hidden, template);
  const operand = parseOperand(scanner, { section, excludes });
  return hidden ? [] : [operand];
}

/** Parses the specifications, among which `- NAME` opens a set and `+ NAME` a group. */
export function parseGrammar(texts: readonly string[], settings: ArgumentSettings): Grammar {
  const specifications: Specification[] = [];
  const sets: Section[] = [];
  let section: Section | undefined;
  for (let index = 0; index < texts.length; index++) {
    const text = texts[index];
    if ((text === '-' || text === '+') && index + 1 < texts.length) {
      const name = texts[++index];
      const exclusive = name.startsWith('(') && name.endsWith(')');
      section = { kind: text === '-' ? 'set' : 'group', name: exclusive ? name.slice(1, -1) : name, exclusive };
      if (section.kind === 'set') sets.push(section);
    } else {
      specifications.push(...parseSpecification(text, section, settings.autoDescription));
    }
  }
  return { settings, specifications, sets };
}
