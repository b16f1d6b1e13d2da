// Making, storing into and ending parameters, with what each entails: hooks, exports, ties and references.
import { ShellError } from '../errors.ts';
import { amended, type Attributes, noAttributes } from './attributes.ts';
import { inCase } from './display.ts';
import { isParameterName, isPositionalName, splitSubscript } from './names.ts';
import { emptyValue, Parameter, type ParameterType, type Special, type Value } from './parameter.ts';
import { Values } from './values.ts';

/** A special parameter, as the shell or a module declares it. */
export interface SpecialDefinition extends Special {
  readonly type: ParameterType;
  readonly attributes?: Partial<Attributes>;
}

const PUNCTUATION_REFERENTS = new Set(['!', '?', '$', '-']);

/** The part of `Parameters` that works on parameters that have been found, and asks no questions about types. */
export abstract class Lifecycle extends Values {
  /** Told when a parameter that names a directory, or under AUTO_NAME_DIRS any scalar, is set or unset. */
  directoryNamer: ((name: string, value: string | undefined) => void) | undefined = undefined;

  /** Throws if `parameter` is read-only. */
  checkWritable(parameter: Parameter): void {
    if (!parameter.attributes.readonly) return;
    throw new ShellError(`read-only ${parameter.type === 'reference' ? 'reference' : 'variable'}: ${parameter.name}`);
  }

  /** Gives `parameter` a value of its own type. */
  store(parameter: Parameter, given: Value): void {
    this.storeAsItIs(parameter, parameter.attributes.unique && Array.isArray(given) ? [...new Set(given)] : given);
  }

  /** The same, for a value that is known to have no repeats if it must have none. */
  protected storeAsItIs(parameter: Parameter, value: Value): void {
    this.touch(parameter);
    const { attributes, special } = parameter;
    if (special !== undefined) special.set?.(value, parameter);
    else parameter.value = value;
    parameter.borrowed = false;
    if (parameter.state !== 'set') this.setState(parameter, 'set');
    if (attributes.exported) this.updateExport(parameter);
    if (special?.tie !== undefined) this.updatePartner(parameter);
    if (typeof value === 'string' && parameter.type === 'scalar') this.nameDirectory(parameter, value);
  }

  /** Replaces some attributes. The environment learns of a new export at the next `store` or `updateExport`. */
  changeAttributes(parameter: Parameter, changes: Partial<Attributes>): void {
    this.setAttributes(parameter, amended(parameter.attributes, changes));
  }

  /** Replaces all the attributes. */
  setAttributes(parameter: Parameter, attributes: Attributes): void {
    this.touch(parameter);
    parameter.attributes = attributes;
    parameter.refresh();
    if (!attributes.exported) this.exports.put(parameter, undefined);
  }

  /** Says whether `parameter` counts as set. */
  setState(parameter: Parameter, state: Parameter['state']): void {
    this.touch(parameter);
    parameter.state = state;
    parameter.refresh();
  }

  /** Brings the environment's entry for `parameter` up to date. */
  updateExport(parameter: Parameter): void {
    this.touch(parameter);
    const { attributes, type } = parameter;
    const isExported = attributes.exported && parameter.state === 'set' && type !== 'array' && type !== 'association';
    this.exports.put(parameter, isExported ? inCase(this.textOf(parameter), attributes) : undefined);
  }

  /** Hands on to programs an inherited entry that no parameter stands for. */
  keepInEnvironment(entry: string): void {
    this.exports.keep(entry);
  }

  /** Makes `parameter` a new, empty, ordinary one in the same scope. */
  reset(parameter: Parameter, type: ParameterType, attributes: Attributes = noAttributes): void {
    this.touch(parameter);
    this.exports.put(parameter, undefined);
    parameter.type = type;
    parameter.value = emptyValue(type);
    parameter.attributes = attributes;
    parameter.special = undefined;
    this.setState(parameter, 'set');
  }

  /** As `local name`, and then the assignment of `value` if there is one. A special parameter stays special. */
  declareLocal(name: string, value?: string | string[]): Parameter {
    const binding = this.binding(name);
    const outer = this.own(binding);
    const type = Array.isArray(value) ? 'array' : 'scalar';
    let parameter = outer;
    if (parameter === undefined || parameter.level !== this.level) {
      const staysSpecial = outer?.isSpecial === true && !outer.attributes.hide;
      parameter = staysSpecial ? this.createSpecialLocal(outer) : this.createLocal(binding, type, emptyValue(type));
    }
    if (value !== undefined) this.shell.parameters.set(name, value);
    return parameter;
  }

  /** Makes a local that has the behaviour of the special `outer`, whose value comes back when the scope ends. */
  createSpecialLocal(outer: Parameter): Parameter {
    const restore = outer.special?.save?.() ?? this.saveValue(outer);
    const local = this.createLocal(outer.binding, outer.type, outer.value);
    local.special = outer.special;
    const { base, exponent, readonly } = outer.attributes;
    local.attributes = base === 0 && !readonly ? noAttributes : amended(noAttributes, { base, exponent, readonly });
    local.restoreOuter = restore;
    local.refresh();
    return local;
  }

  /** Unsets what `name`, which may have a subscript, leads to. */
  unset(name: string): void {
    const split = splitSubscript(name);
    if (split.subscript !== undefined) return this.shell.elements.unset(split.name, split.subscript);
    const found = this.locate(this.binding(name));
    if (found instanceof Parameter && found.type !== 'reference') this.unsetParameter(found);
  }

  /** Unsets `parameter` itself, and its partner if it is tied. A local stays, to go on hiding the one outside. */
  unsetParameter(parameter: Parameter): void {
    this.checkWritable(parameter);
    const partner = this.partnerOf(parameter);
    this.discard(parameter);
    if (partner !== undefined) this.discard(partner);
  }

  /** The other half of a tied pair. */
  partnerOf(parameter: Parameter): Parameter | undefined {
    const { special } = parameter;
    if (special?.tie === undefined) return undefined;
    let partner = this.binding(special.tie.partner).parameter;
    while (partner !== undefined) {
      const isTiedBack = partner.special?.tie?.partner === parameter.name;
      if (isTiedBack && (!special.ordinary || partner.level <= parameter.level || partner.outer === undefined)) break;
      partner = partner.outer;
    }
    return partner;
  }

  /** Makes `reference` refer to `name`, or a placeholder again if that is empty. */
  pointAt(reference: Parameter, name: string): void {
    if (name !== '' && !this.canReferTo(reference, name)) throw new ShellError(`invalid variable name: ${name}`);
    this.store(reference, name);
    if (name === '') return;
    if (!this.bindReference(reference)) throw this.breakLoop(reference);
    if (reference.referentLevel > reference.level && this.shell.options.warnNestedVar) {
      this.shell.diagnostics.warn(`reference ${reference.name} in enclosing scope set to local variable ${name}`);
    }
  }

  /** Adds a global special parameter, in place of any global of that name. Locals go on hiding it. */
  defineSpecial(name: string, definition: SpecialDefinition): Parameter {
    this.removeSpecial(name);
    const parameter = this.createGlobal(this.binding(name), definition.type, '');
    parameter.special = definition;
    if (definition.type === 'reference') parameter.value = definition.get(parameter);
    if (definition.attributes !== undefined) parameter.attributes = amended(noAttributes, definition.attributes);
    parameter.plain = false;
    return parameter;
  }

  /** Adds a stand-in for a parameter of `module`. `load` runs at its first use, and is to call `defineSpecial`. */
  defineAutoload(name: string, module: string, load: () => void): void {
    this.defineSpecial(name, { type: 'scalar', module, load, get: () => module });
  }

  /** The parameter of this name in the outermost scope, set or not, even where a local hides it. */
  global(name: string): Parameter | undefined {
    let parameter = this.binding(name).parameter;
    while (parameter !== undefined && parameter.level > 0) parameter = parameter.outer;
    return parameter;
  }

  /** Takes away the global of this name, whatever it is, without calling its hooks. */
  removeSpecial(name: string): void {
    const parameter = this.global(name);
    if (parameter !== undefined) this.remove(parameter);
  }

  /** Notes the value of a special parameter, and returns what puts it back. */
  saveValue(parameter: Parameter): () => void {
    const { special } = parameter;
    if (special?.set === undefined) return () => {};
    if (parameter.state !== 'set') return () => special.unset?.(parameter);
    const value = special.get(parameter);
    return () => special.set?.(value, parameter);
  }

  /** After a special has been changed behind the store's back: brings its entry, and its partner's, up to date. */
  reexport(parameter: Parameter): void {
    if (parameter.attributes.exported || parameter.exportedAs !== undefined) this.updateExport(parameter);
    const partner = this.partnerOf(parameter);
    if (partner?.attributes.exported) this.updateExport(partner);
  }

  /** The name of the innermost running function. */
  protected functionName(): string | undefined {
    let frame = this.shell.frame;
    while (frame !== undefined && frame.kind !== 'function') frame = frame.outer;
    return frame?.name;
  }

  protected override afterLocal(local: Parameter): void {
    const { outer, restoreOuter } = local;
    restoreOuter?.();
    if (outer === undefined) return;
    if (restoreOuter !== undefined) this.reexport(outer);
    if (outer.exportedAs === undefined || local.exportedAs !== undefined) return;
    this.touch(outer);
    this.exports.moveToEnd(outer);
  }

  protected override breakLoop(reference: Parameter): ShellError {
    const error = new ShellError(`${String(reference.value)}: invalid self reference`);
    this.discard(reference);
    return error;
  }

  private canReferTo(reference: Parameter, name: string): boolean {
    // Each function has its own arguments, so there is no outer scope in which to find them.
    if (isPositionalName(name) || name === 'argv' || name === 'ARGC') return !reference.attributes.upper;
    return PUNCTUATION_REFERENTS.has(name) || isParameterName(name, this.shell.options);
  }

  private discard(parameter: Parameter): void {
    const { special, attributes } = parameter;
    if (parameter.name === '0' && special !== undefined) return;
    this.touch(parameter);
    if (attributes.namesDirectory) this.directoryNamer?.(parameter.name, undefined);
    if (special !== undefined && !special.ordinary) {
      // A special parameter keeps its attributes for when it is set again.
      if (special.isSet === undefined) this.setState(parameter, 'unset');
      if (attributes.namesDirectory) this.changeAttributes(parameter, { namesDirectory: false });
      this.updateExport(parameter);
      special.unset?.(parameter);
    } else if (parameter.level === 0) {
      this.remove(parameter);
    } else {
      if (attributes.private) this.reset(parameter, parameter.type, amended(noAttributes, { private: true }));
      else this.reset(parameter, 'scalar');
      this.setState(parameter, 'unset');
    }
  }

  private updatePartner(parameter: Parameter): void {
    const partner = this.partnerOf(parameter);
    if (partner === undefined) return;
    if (partner.state !== 'set') this.setState(partner, 'set');
    if (partner.attributes.exported) this.updateExport(partner);
  }

  private nameDirectory(parameter: Parameter, value: string): void {
    if (!parameter.attributes.namesDirectory) {
      if (!this.shell.options.autoNameDirs || parameter.special !== undefined || parameter.level > 0) return;
      this.changeAttributes(parameter, { namesDirectory: true });
    }
    this.directoryNamer?.(parameter.name, value);
  }
}
