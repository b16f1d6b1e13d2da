// Variables and elements, as arithmetic reads and assigns them.
import {
  type Binding,
  Float,
  formatInOutputFormat,
  formatNumeric,
  isAssociation,
  type Numeric,
  type Parameter,
  type Shell,
  ShellError,
  toDouble,
  toInteger,
} from '../state/index.ts';
import { plainInteger } from './constants.ts';
import type { Bases } from './nodes.ts';
import type { Evaluate } from './operand.ts';

/** What the places of one expression share. */
export interface Surroundings {
  readonly shell: Shell;
  readonly bases: Bases;
  /** Evaluates the text that a parameter holds. */
  evaluateText(text: string): Numeric;
}

/** Which element is meant: an index that has been worked out, or the subscript as it is written. */
export type Key = number | string;

function valueOfText(around: Surroundings, text: string): Numeric {
  return plainInteger(text) ?? around.evaluateText(text);
}

function textOfValue({ shell, bases }: Surroundings, value: Numeric): string {
  return bases.output === undefined ? formatNumeric(value) : formatInOutputFormat(value, bases.output, shell.options);
}

function valueOfUnset({ shell }: Surroundings, name: string): Numeric {
  if (shell.options.unset) return 0;
  throw new ShellError(`${name}: parameter not set`);
}

/** A variable named without a subscript. */
export class Variable {
  readonly binding: Binding;
  private readonly namesBase: boolean;

  constructor(
    private readonly around: Surroundings,
    name: string,
    private readonly bases: Bases = around.bases,
  ) {
    this.binding = around.shell.parameters.binding(name);
    this.namesBase = bases.output !== undefined || bases.input !== 0;
  }

  read(): Numeric {
    const { around, binding } = this;
    const { parameters } = around.shell;
    const parameter = parameters.resolve(binding);
    if (parameter === undefined) return valueOfUnset(around, binding.name);
    if (parameter.plain && typeof parameter.value === 'string') return valueOfText(around, parameter.value);
    const isNumber = parameter.type === 'integer' || parameter.type === 'float';
    return isNumber ? parameters.numberOf(parameter) : valueOfText(around, parameters.textOf(parameter));
  }

  write(value: Numeric): void {
    const { parameter } = this.binding;
    if (parameter !== undefined && !this.namesBase && this.around.shell.parameters.isDirect(parameter)) {
      const old = parameter.value;
      if (typeof value === 'number' ? typeof old === 'number' : value instanceof Float && old instanceof Float) {
        parameter.value = value;
        return;
      }
    }
    this.writeAnyType(value);
  }

  /** Assigns, and returns the value in the variable's own type. */
  assign(value: Numeric): Numeric {
    this.write(value);
    const { parameter } = this.binding;
    if (parameter !== undefined && parameter.plain && parameter.value === value) return value;
    const type = this.around.shell.parameters.resolve(this.binding)?.type;
    return type === 'integer' ? toInteger(value) : type === 'float' ? new Float(toDouble(value)) : value;
  }

  private writeAnyType(value: Numeric): void {
    const { around, binding } = this;
    const { parameters } = around.shell;
    const { output, input } = this.bases;
    if (output === undefined) return parameters.assignNumber(binding, value, input);
    const type = parameters.resolve(binding)?.type;
    if (type === 'scalar') return parameters.assignScalar(binding, textOfValue(around, value));
    const createdWith = output.prefixed ? output.base : -output.base;
    parameters.assignNumber(binding, value, type === 'integer' ? input : createdWith || input);
  }
}

// An empty subscript, and what only the full parser understands: flags, substitutions, quotes and the whole array.
const NOT_A_KEY = /^$|^[(@*]|[$`\\]/;
const NOT_AN_INDEX = /[,"']/;

/** An element, as in `name[subscript]`. Plain arrays and associations are reached directly. */
export class Element {
  private readonly binding: Binding;
  private readonly isKey: boolean;
  private readonly isIndex: boolean;
  private index: Evaluate | undefined = undefined;

  /** `written` gives the subscript with any holes filled, and `compileIndex` compiles it as arithmetic. */
  constructor(
    private readonly around: Surroundings,
    name: string,
    private readonly written: () => string,
    private readonly compileIndex: () => Evaluate,
  ) {
    this.binding = around.shell.parameters.binding(name);
    this.isKey = !NOT_A_KEY.test(written());
    this.isIndex = this.isKey && !NOT_AN_INDEX.test(written());
  }

  /** Evaluates the subscript, so that reading and then writing the element does not do it twice. */
  locate(): Key {
    if (!this.isIndex || this.find()?.type === 'association') return this.written();
    const index = (this.index ??= this.compileIndex())();
    return typeof index === 'number' ? index : Number(toInteger(index));
  }

  /** The value, where it is not to be written too. The subscript of an unset parameter is not evaluated. */
  fetch(): Numeric {
    return this.read(this.find() === undefined ? 0 : this.locate());
  }

  read(key: Key): Numeric {
    const { around } = this;
    const parameter = this.find();
    if (parameter === undefined) return valueOfUnset(around, `${this.binding.name}[${this.written()}]`);
    return valueOfText(around, this.readDirectly(parameter, key) ?? this.readInFull(key));
  }

  write(key: Key, value: Numeric): void {
    const text = textOfValue(this.around, value);
    const { parameters, elements, options } = this.around.shell;
    const { parameter } = this.binding;
    if (parameter !== undefined && parameters.isDirect(parameter)) {
      const content = parameter.value;
      if (typeof key === 'string') {
        if (this.isKey && isAssociation(content)) return parameters.setKey(parameter, key, text);
      } else if (Array.isArray(content) && !parameter.borrowed) {
        const offset = options.kshArrays ? key : key - 1;
        if (offset >= 0 && offset <= content.length) return void (content[offset] = text);
      }
    }
    if (key === '') throw new ShellError(`not an identifier: ${this.binding.name}[]`);
    elements.assign(this.binding.name, `${key}`, text);
  }

  private find(): Parameter | undefined {
    return this.around.shell.parameters.resolve(this.binding);
  }

  private readInFull(key: Key): string {
    if (key === '') throw new ShellError('invalid subscript');
    const text = this.around.shell.elements.read(this.binding.name, `${key}`) ?? '';
    return typeof text === 'string' ? text : text.join(' ');
  }

  private readDirectly(parameter: Parameter, key: Key): string | undefined {
    if (!parameter.plain) return undefined;
    const content = parameter.value;
    if (typeof key === 'string') return this.isKey && isAssociation(content) ? (content.get(key) ?? '') : undefined;
    const offset = this.around.shell.options.kshArrays ? key : key - 1;
    if (!Array.isArray(content) || offset < 0) return undefined;
    return offset < content.length ? content[offset] : '';
  }
}
