import { Float, type Numeric } from '../numbers.ts';
import { type Association, HashTable } from './association.ts';
import { areInert, type Attributes, noAttributes } from './attributes.ts';

/** What a parameter holds. */
export type ParameterType = 'scalar' | 'integer' | 'float' | 'array' | 'association' | 'reference';

/** A `string` for a scalar or reference, a `number` or `bigint` for an integer, a `Float`, an array or an association. */
export type Value = string | Numeric | string[] | Association;

/** `declared` is what TYPESET_TO_UNSET leaves: it expands as unset, but has its attributes and is listed. */
export type ParameterState = 'set' | 'declared' | 'unset';

/** The behaviour of a parameter whose value lives elsewhere. Values come and go in the form of the parameter's type. */
export interface Special {
  get(parameter: Parameter): Value;
  /** Must journal what it changes. Without it, assignments are dropped. */
  set?(value: Value, parameter: Parameter): void;
  unset?(parameter: Parameter): void;
  /** For one that comes and goes by itself, as `$3` does. */
  isSet?(): boolean;
  /** Marks a stand-in for a module's parameter. It is called at the first use, and must replace the stand-in. */
  load?(): void;
  /** The other half of a tied pair, and what joins the elements. */
  readonly tie?: { readonly partner: string; readonly separator: string };
  /** Made by `typeset -T`: apart from its tie it is an ordinary parameter. */
  readonly ordinary?: boolean;
  /** A module has attached it to one parameter. It is hidden from locals, though it does not say so. */
  readonly attached?: boolean;
  /** A local of it starts with the outer value, not with an empty one. */
  readonly keepsValue?: boolean;
  /** Saves the state behind it while a local stands in, where getting and later setting the value would not. */
  save?(): () => void;
  /** Its type may be changed between integer and float. */
  readonly anyNumber?: boolean;
  /** No listing shows it. */
  readonly unlisted?: boolean;
  readonly module?: string;
}

const IDENTIFIER = /^[A-Za-z_]\w*$/;

/** The cell of one name. It lasts as long as the shell, so compiled code can keep it. */
export class Binding {
  /** The innermost parameter of this name. Unless it is `plain`, go through `Parameters` to use it. */
  parameter: Parameter | undefined = undefined;
  /** The journal's epoch when `parameter` was last saved there. */
  epoch = 0;

  /** Whether the name is an identifier under any options. */
  readonly isIdentifier: boolean;

  constructor(readonly name: string) {
    this.isIdentifier = IDENTIFIER.test(name);
  }

  /** The value that programs get for this name, if they get one. */
  get exportedValue(): string | undefined {
    return this.parameter?.exportedAs?.slice(this.name.length + 1);
  }
}

/** Whether `value` is that of an association. */
export function isAssociation(value: Value | readonly string[] | undefined): value is Association {
  return typeof value === 'object' && !Array.isArray(value) && !(value instanceof Float);
}

/** What a parameter of `type` holds before anything is assigned. */
export function emptyValue(type: ParameterType): Value {
  switch (type) {
    case 'scalar':
    case 'reference':
      return '';
    case 'integer':
      return 0;
    case 'float':
      return new Float(0);
    case 'array':
      return [];
    case 'association':
      return new HashTable();
  }
}

/** One parameter in one scope. Anyone may read its fields; only `Parameters` changes them. */
export class Parameter {
  /**
   * It is set, and is not special, a reference, or changed by an attribute, so `value` says it all: a `string` is a
   * scalar's text, and a `number` is an integer that is shown in decimal.
   */
  plain = true;
  attributes: Attributes = noAttributes;
  state: ParameterState = 'set';
  /** The parameter of the same name that this one hides. */
  outer: Parameter | undefined = undefined;
  /** Puts back the state behind a special parameter when this local of it ends. */
  restoreOuter: (() => void) | undefined = undefined;
  /** For a reference: the referent is the outermost of its name at this level or deeper. */
  referentLevel = 0;
  /** `name=value` while it is in the environment, and its place there. */
  exportedAs: string | undefined = undefined;
  exportOrder = 0;
  /** A saved copy shares `value`, which must therefore be copied before it is changed in place. */
  borrowed = false;
  private behaviour: Special | undefined = undefined;
  /** Whether that has `load` or `isSet`. Specials come in too many shapes to be asked at each use. */
  private isElusive = false;

  /** `level` is the depth of its scope, 0 for a global. `epoch` is the journal's when it was last saved there. */
  constructor(
    readonly binding: Binding,
    public type: ParameterType,
    public value: Value,
    readonly level: number,
    public epoch: number,
  ) {}

  get name(): string {
    return this.binding.name;
  }

  get special(): Special | undefined {
    return this.behaviour;
  }

  set special(special: Special | undefined) {
    this.behaviour = special;
    this.isElusive = special !== undefined && (special.load !== undefined || special.isSet !== undefined);
  }

  /** Whether it is set, and a use of its name needs to look no further. */
  get isEvident(): boolean {
    return this.state === 'set' && !this.isElusive && this.type !== 'reference' && !this.attributes.private;
  }

  /** Whether it has a value. */
  get isSet(): boolean {
    return this.state === 'set' && (this.special?.isSet?.() ?? true);
  }

  /** Whether the shell or a module gives it its meaning. */
  get isSpecial(): boolean {
    return this.special !== undefined && this.special.ordinary !== true;
  }

  /** Its value, wherever that lives. Never change an array or association that this returns. */
  current(): Value {
    return this.special === undefined ? this.value : this.special.get(this);
  }

  /** Brings `plain` up to date after a change to any other field. */
  refresh(): void {
    const { attributes, type } = this;
    this.plain =
      this.state === 'set' &&
      this.special === undefined &&
      type !== 'reference' &&
      areInert(attributes) &&
      (type !== 'integer' || attributes.base === 0 || attributes.base === 10);
  }

  /** A detached copy, which shares the value. */
  snapshot(): Parameter {
    const copy = new Parameter(this.binding, this.type, this.value, this.level, this.epoch);
    copy.takeFrom(this);
    copy.outer = this.outer;
    this.borrowed = true;
    return copy;
  }

  /** Becomes like `other` in all but its place among the scopes. */
  takeFrom(other: Parameter): void {
    this.plain = other.plain;
    this.type = other.type;
    this.value = other.value;
    this.attributes = other.attributes;
    this.special = other.special;
    this.state = other.state;
    this.restoreOuter = other.restoreOuter;
    this.referentLevel = other.referentLevel;
    this.exportedAs = other.exportedAs;
    this.exportOrder = other.exportOrder;
    this.borrowed = other.borrowed;
  }
}
