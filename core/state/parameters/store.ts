// Changing parameters.
import * as sys from '../../sys/index.ts';
import { ShellError } from '../errors.ts';
import { checkListLength } from '../limits.ts';
import { decimalText, formatNumeric, toDouble, toInteger } from '../number-format.ts';
import { Float, type Numeric } from '../numbers.ts';
import { type Association, HashTable } from './association.ts';
import { amended, isJustified, noAttributes } from './attributes.ts';
import { Lifecycle } from './lifecycle.ts';
import { isParameterName, isPositionalName, splitSubscript } from './names.ts';
import { type Binding, emptyValue, isAssociation, Parameter, type ParameterType } from './parameter.ts';

export type { SpecialDefinition } from './lifecycle.ts';
export type { Content, Settings } from './values.ts';

/** The kind of value that is being assigned, in the words of the warnings. */
type Assigned = 'scalar' | 'array' | 'numeric';

const BASE_PREFIX = /^\s*[-+]?(?:0([xX])|0([bB])|(\d+)#)/;

/** The base in which `text` writes its first number, or 0 for plain decimal. */
function baseOfLiteral(text: string): number {
  const match = BASE_PREFIX.exec(text);
  if (match === null) return 0;
  return match[1] ? 16 : match[2] ? 2 : Number(match[3]);
}

/**
 * All the shell's parameters. Methods named `set...` take a name; those named `assign...` take a binding, for compiled
 * code. Both follow references, create what is missing, and throw a `ShellError` when they may not. An array that is
 * handed over becomes the store's: do not keep it or use it again.
 */
export class Parameters extends Lifecycle {
  /** While true, WARN_CREATE_GLOBAL and WARN_NESTED_VAR say nothing. */
  quiet = false;

  /** Assigns to `name`, which may have a subscript. */
  set(name: string, value: string | string[]): void {
    if (name.endsWith(']')) {
      const split = splitSubscript(name);
      if (split.subscript !== undefined) return this.shell.elements.assign(split.name, split.subscript, value);
    }
    if (typeof value === 'string') this.assignScalar(this.assignable(name), value);
    else this.assignArray(this.assignable(name), value);
  }

  /** Assigns a number. A new parameter becomes an integer or a float. */
  setNumber(name: string, value: Numeric): void {
    if (name.endsWith(']')) this.set(name, formatNumeric(value));
    else this.assignNumber(this.assignable(name), value);
  }

  /** Makes `name` an association with these entries. */
  setAssociation(name: string, entries: Iterable<readonly [key: string, value: string]>): void {
    const parameter = this.prepare(this.assignable(name), 'association', 'array');
    if (parameter === undefined) return;
    if (parameter.type !== 'association') this.retype(parameter, 'association');
    const table = new HashTable();
    for (const [key, value] of entries) table.set(key, value);
    this.store(parameter, table);
  }

  /** The binding of `name`, which must be a valid name. */
  assignable(name: string): Binding {
    if (isParameterName(name, this.shell.options) || this.coreSpecials.has(name)) return this.binding(name);
    throw new ShellError(`not an identifier: ${name}`);
  }

  /** Whether assigning to `parameter.value` is all that an assignment of the same type has to do. */
  isDirect(parameter: Parameter): boolean {
    const { options } = this.shell;
    return (
      parameter.plain &&
      parameter.epoch === this.journal.epoch &&
      !options.allExport &&
      !options.warnNestedVar &&
      !options.autoNameDirs
    );
  }

  /** `name=text` */
  assignScalar(binding: Binding, text: string): void {
    const direct = binding.parameter;
    if (direct !== undefined && typeof direct.value === 'string' && this.isDirect(direct)) {
      direct.value = text;
      return;
    }
    const parameter = this.prepare(binding, 'scalar', 'scalar');
    if (parameter !== undefined) this.storeText(parameter, text);
  }

  /** `name+=text`: appends to a scalar, adds to a number, and gives an array another element. */
  appendScalar(binding: Binding, text: string): void {
    const direct = binding.parameter;
    if (direct !== undefined && typeof direct.value === 'string' && this.isDirect(direct)) {
      direct.value += text;
      return;
    }
    const parameter = this.resolve(binding);
    if (parameter === undefined || parameter.type === 'association') return this.assignScalar(binding, text);
    if (parameter.type === 'integer' || parameter.type === 'float') {
      return this.assignNumber(binding, this.sum(parameter, this.shell.calculate(text)));
    }
    if (parameter.type === 'array' && !this.shell.options.kshArrays) return this.appendArray(binding, [text]);
    this.assignScalar(binding, this.textOf(parameter) + text);
  }

  /** `(( name = value ))`. `base` is the one that the expression was written in, or asked for with `[#16]`. */
  assignNumber(binding: Binding, value: Numeric, base = 0): void {
    const direct = binding.parameter;
    if (direct !== undefined && !(value instanceof Float) && this.isDirect(direct)) {
      if (direct.type === 'integer' && base === 0) return void (direct.value = value);
      if (typeof direct.value === 'string') return void (direct.value = decimalText(value));
    }
    const numeric = value instanceof Float ? 'float' : 'integer';
    const type = this.shell.options.posixIdentifiers ? 'scalar' : numeric;
    const parameter = this.prepare(binding, type, 'numeric');
    if (parameter === undefined) return;
    const isList = parameter.type === 'array' || parameter.type === 'association';
    if (isList && parameter.special === undefined && !this.shell.options.kshArrays) this.retype(parameter, type);
    if (parameter.type === 'integer' || parameter.type === 'float') this.storeNumber(parameter, value, base);
    else this.storeText(parameter, formatNumeric(value));
  }

  /** `name=(values)`; an association takes them as keys and values. */
  assignArray(binding: Binding, values: string[]): void {
    const direct = binding.parameter;
    if (direct !== undefined && direct.type === 'array' && this.isDirect(direct)) {
      direct.value = values;
      direct.borrowed = false;
      return;
    }
    const parameter = this.prepare(binding, 'array', 'array');
    if (parameter?.type === 'reference')
      throw new ShellError(`${binding.name}: can't change type of a named reference`);
    if (parameter !== undefined) this.storeArray(parameter, values);
  }

  /** `name+=(values)` */
  appendArray(binding: Binding, values: string[]): void {
    const parameter = binding.parameter?.plain ? binding.parameter : this.locate(binding);
    if (!(parameter instanceof Parameter) || parameter.state === 'unset') return this.assignArray(binding, values);
    if (!this.isDirect(parameter)) this.prepare(binding, 'array', 'array');
    if (parameter.type === 'association') {
      this.checkPairs(values);
      for (let at = 0; at < values.length; at += 2) this.setKey(parameter, values[at], values[at + 1]);
    } else if (parameter.type === 'array') {
      const elements = this.editArray(parameter);
      checkListLength(elements.length + values.length);
      if (parameter.attributes.unique && parameter.special === undefined && values.length === 1) {
        if (!elements.includes(values[0])) elements.push(values[0]);
        return this.storeAsItIs(parameter, elements);
      }
      for (let at = 0; at < values.length; at++) elements.push(values[at]);
      this.commitArray(parameter, elements);
    } else {
      this.assignArray(binding, parameter.isSet ? [this.textOf(parameter), ...values] : values);
    }
  }

  /** Gives the variable of a `for` loop its next value. A reference is pointed at it, not assigned through. */
  assignLoopVariable(binding: Binding, text: string): void {
    const parameter = binding.parameter?.plain === false ? this.visible(binding) : undefined;
    if (parameter?.type !== 'reference') return this.assignScalar(binding, text);
    if (parameter.attributes.readonly) throw new ShellError(`read-only reference: ${binding.name}`);
    this.pointAt(parameter, text);
  }

  /** The elements of an array parameter, to be changed in place and then handed to `commitArray`. */
  editArray(parameter: Parameter): string[] {
    if (!parameter.plain) this.checkWritable(parameter);
    this.touch(parameter);
    const value = parameter.current();
    if (!Array.isArray(value)) return [];
    return parameter.borrowed || parameter.special !== undefined ? value.slice() : value;
  }

  /** Ends a change that `editArray` began. */
  commitArray(parameter: Parameter, elements: string[]): void {
    if (!parameter.plain || parameter.value !== elements) this.store(parameter, elements);
  }

  /** Sets one entry of an association. */
  setKey(parameter: Parameter, key: string, value: string): void {
    this.editAssociation(parameter).set(key, value);
  }

  /** Removes one entry of an association. */
  deleteKey(parameter: Parameter, key: string): void {
    this.editAssociation(parameter).delete(key);
  }

  /** Assigns text to a parameter that has been found, as its type requires. */
  storeText(parameter: Parameter, text: string): void {
    switch (parameter.type) {
      case 'integer':
      case 'float':
        this.fixWidth(parameter, text);
        return this.storeNumber(parameter, this.shell.calculate(text), baseOfLiteral(text));
      case 'reference':
        return this.pointAt(parameter, text);
      case 'array':
      case 'association':
        return this.storeTextInList(parameter, text);
      case 'scalar':
        this.fixWidth(parameter, text);
        return this.store(parameter, text);
    }
  }

  /** Assigns a list to a parameter that has been found. One that holds no list becomes an array. */
  storeArray(parameter: Parameter, values: string[]): void {
    if (parameter.type === 'association') {
      this.checkPairs(values);
      return this.store(parameter, HashTable.fromPairs(values));
    }
    if (parameter.type !== 'array') {
      if (parameter.special !== undefined || parameter.attributes.private) {
        throw new ShellError(`${parameter.name}: attempt to assign array value to non-array`);
      }
      this.retype(parameter, 'array');
    }
    this.store(parameter, values);
  }

  /**
   * The writable parameter that an assignment to `binding` reaches, made with `type` if there is none.
   * Undefined when a reference leads to a scope in which nothing can be made; the assignment's status is then 1.
   */
  prepare(binding: Binding, type: ParameterType, assigned?: Assigned): Parameter | undefined {
    const found = this.locate(binding);
    if (found instanceof Parameter) {
      if (found.attributes.private) this.checkInView(found, binding);
      this.checkWritable(found);
      if (found.state === 'unset' && found.special === undefined && !found.attributes.private) this.reset(found, type);
      else if (this.shell.options.warnNestedVar && found === binding.parameter) this.warnNested(found, assigned);
      return this.exportIfAsked(found);
    }
    if (found.parameter !== undefined) {
      if (found.parameter.attributes.private) throw new ShellError(`${found.name}: can't modify read-only parameter`);
      this.shell.substitutionStatus = 1;
      return undefined;
    }
    if (this.shell.options.warnCreateGlobal) this.warnInFunction(found.name, assigned, 'created globally');
    return this.exportIfAsked(this.createGlobal(found, type, emptyValue(type)));
  }

  protected override furnish(binding: Binding): void {
    if (!isPositionalName(binding.name) || binding.name === '0') return;
    const position = Number(binding.name);
    const parameter = new Parameter(binding, 'scalar', '', 0, 0);
    parameter.special =
      position > 0
        ? this.positionalSpecial(position)
        : { ...this.coreSpecials.get('0')?.special, get: () => this.specialText('0'), unlisted: true };
    parameter.refresh();
    binding.parameter = parameter;
  }

  /** A reference can lead to a private parameter that the running code cannot name. */
  private checkInView(parameter: Parameter, binding: Binding): void {
    if (this.seesPrivatesOf(parameter.level)) return;
    if (parameter.state !== 'set') throw new ShellError(`read-only variable: ${parameter.name}`);
    throw new ShellError(`${binding.name}: can't modify read-only parameter`);
  }

  private exportIfAsked(parameter: Parameter): Parameter {
    const { attributes } = parameter;
    if (!this.shell.options.allExport || parameter.type === 'reference') return parameter;
    if (!attributes.exported && !attributes.hideValue && !parameter.special?.unlisted) {
      this.changeAttributes(parameter, { exported: true });
    }
    return parameter;
  }

  private warnNested(parameter: Parameter, assigned: Assigned | undefined): void {
    if (parameter.level === this.level || parameter.special !== undefined || parameter.type === 'reference') return;
    const isNumeric = parameter.type === 'integer' || parameter.type === 'float';
    this.warnInFunction(
      parameter.name,
      isNumeric && assigned === 'scalar' ? 'numeric' : assigned,
      'set in enclosing scope',
    );
  }

  private warnInFunction(name: string, assigned: Assigned | undefined, what: string): void {
    const functionName = this.functionName();
    if (assigned === undefined || functionName === undefined || this.quiet) return;
    this.shell.diagnostics.warn(`${assigned} parameter ${name} ${what} in function ${functionName}`);
  }

  private checkPairs(values: readonly string[]): void {
    if (values.length % 2 !== 0) throw new ShellError('bad set of key/value pairs for associative array');
  }

  private editAssociation(parameter: Parameter): Association {
    if (!parameter.plain) this.checkWritable(parameter);
    this.touch(parameter);
    if (parameter.special === undefined && (parameter.borrowed || parameter.state !== 'set')) {
      this.store(parameter, parameter.value instanceof HashTable ? parameter.value.copy() : new HashTable());
    }
    const value = parameter.current();
    if (!isAssociation(value)) throw new ShellError(`${parameter.name}: assignment to invalid subscript range`);
    return value;
  }

  private sum(parameter: Parameter, addend: Numeric): Numeric {
    const value = this.numberOf(parameter);
    if (value instanceof Float) return new Float(value.value + toDouble(addend));
    const whole = toInteger(addend);
    if (typeof value === 'number' && typeof whole === 'number' && Number.isSafeInteger(value + whole))
      return value + whole;
    const total = BigInt.asIntN(64, BigInt(value) + BigInt(whole));
    return Number.isSafeInteger(Number(total)) ? Number(total) : total;
  }

  private storeNumber(parameter: Parameter, value: Numeric, base: number): void {
    if (parameter.type === 'float')
      return this.store(parameter, value instanceof Float ? value : new Float(toDouble(value)));
    if (base !== 0 && parameter.attributes.base === 0) this.changeAttributes(parameter, { base });
    this.store(parameter, toInteger(value));
  }

  private storeTextInList(parameter: Parameter, text: string): void {
    const keepsType = parameter.special !== undefined || parameter.attributes.private;
    if (parameter.type === 'array' && this.shell.options.kshArrays) {
      const elements = this.editArray(parameter);
      elements[0] = text;
      this.commitArray(parameter, elements);
    } else if (!keepsType && !this.shell.options.kshArrays) {
      this.retype(parameter, 'scalar');
      this.store(parameter, text);
    } else if (parameter.type === 'array') {
      this.store(parameter, [text]);
    } else {
      const what = keepsType ? 'slice of associative array' : 'associative array to scalar';
      throw new ShellError(`${parameter.name}: attempt to set ${what}`);
    }
  }

  /** An assignment of another type replaces the parameter, and only ALL_EXPORT gives the new one an attribute. */
  private retype(parameter: Parameter, type: ParameterType): void {
    if (parameter.special !== undefined)
      throw new ShellError(`${parameter.name}: can't change type of a special parameter`);
    if (parameter !== this.visible(parameter.binding)) {
      throw new ShellError(`can't change type of hidden variable: ${parameter.name}`);
    }
    const keepsUnique = type === 'array' && parameter.attributes.unique;
    const attributes = keepsUnique ? amended(noAttributes, { unique: true }) : noAttributes;
    this.reset(parameter, type, attributes);
    this.exportIfAsked(parameter);
  }

  /** A justified parameter with no width takes that of its first value. */
  private fixWidth(parameter: Parameter, text: string): void {
    if (parameter.plain || parameter.attributes.width !== 0 || !isJustified(parameter.attributes)) return;
    this.changeAttributes(parameter, { width: this.shell.options.multibyte ? sys.countCharacters(text) : text.length });
  }
}
