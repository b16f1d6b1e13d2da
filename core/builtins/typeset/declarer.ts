// Declaring one parameter: making it or changing its type and attributes, and giving it its value.
import { flattenElements } from '../../expand/index.ts';
import {
  amended,
  type AssignedElement,
  type Binding,
  BuiltinError,
  emptyValue,
  isParameterName,
  noAttributes,
  Parameter,
  type Parameters,
  type ParameterType,
  ShellError,
  splitSubscript,
} from '../../state/index.ts';
import { abort, type BuiltinCall } from '../define.ts';
import { printParameter } from './listing.ts';
import type { Request } from './request.ts';

/** What follows the `=` of an operand, if it has one. */
export type DeclaredValue = string | AssignedElement[] | undefined;

/** Where a parameter that is not yet in the current scope goes: into it, or left where it is and else made global. */
export type Reach = 'local' | 'global';

function isListType(type: ParameterType): boolean {
  return type === 'array' || type === 'association';
}

function isNumericType(type: ParameterType): boolean {
  return type === 'integer' || type === 'float';
}

/** Carries out one command's request on each of its operands. */
export class Declarer {
  protected readonly parameters: Parameters;

  constructor(
    protected readonly call: BuiltinCall,
    protected readonly request: Request,
    protected readonly reach: Reach,
  ) {
    this.parameters = call.shell.parameters;
  }

  /** Declares the operand `name`, which may have a subscript. */
  declare(name: string, value: DeclaredValue): void {
    const binding = this.parameters.binding(name);
    if (binding.isIdentifier) return this.declareBinding(binding, value);
    const split = splitSubscript(name);
    this.checkName(split.name, name);
    if (split.subscript === undefined) this.declareBinding(binding, value);
    else this.declareElement(name, split.name, value);
  }

  /** Declares the parameter of `binding`, or that which a reference there leads to. */
  declareBinding(binding: Binding, value: DeclaredValue): void {
    const parameter = this.parameters.visible(binding);
    if (parameter === undefined || !this.isReused(parameter)) this.create(binding, parameter, value);
    else if (parameter.type === 'reference') this.declareThrough(parameter, value);
    else this.update(parameter, value);
  }

  /** Whether the request applies to `parameter` itself, and not to a new one that hides or replaces it. */
  protected isReused(parameter: Parameter): boolean {
    const isInReach = this.reach === 'global' || parameter.level === this.parameters.level;
    return isInReach && (parameter.state !== 'unset' || parameter.special !== undefined);
  }

  protected checkName(name: string, operand: string = name): void {
    const startsWithDigit = /^\d/.test(name);
    if (this.parameters.coreSpecials.has(name) || (!startsWithDigit && isParameterName(name, this.call.shell.options)))
      return;
    abort(this.call, `${startsWithDigit ? 'not an identifier' : 'not valid in this context'}: ${operand}`);
  }

  /** An empty parameter of `type` with the requested attributes, in place of or in front of `outer`. */
  protected createOrdinary(binding: Binding, outer: Parameter | undefined, type: ParameterType): Parameter {
    const { parameters, request } = this;
    const { allExport } = this.call.shell.options;
    let parameter: Parameter;
    if (outer !== undefined && (this.reach === 'global' || outer.level === parameters.level)) {
      parameters.reset((parameter = outer), type);
    } else if (this.reach === 'local' || parameters.level === 0) {
      parameter = parameters.createLocal(binding, type, emptyValue(type));
    } else {
      parameter = parameters.createGlobal(binding, type, emptyValue(type));
    }
    if (request.fresh !== noAttributes || type === 'reference') parameters.setAttributes(parameter, request.fresh);
    if (allExport && type !== 'reference' && !request.clears('x'))
      parameters.changeAttributes(parameter, { exported: true });
    return parameter;
  }

  /** Gives a new parameter its value, or leaves it empty or unset as the options say. */
  protected initialise(parameter: Parameter, value: DeclaredValue): void {
    const { typesetToUnset, posixBuiltins } = this.call.shell.options;
    if (value !== undefined) this.assign(parameter, value);
    else if (typesetToUnset || (posixBuiltins && (this.request.sets('r') || this.request.sets('x')))) {
      this.parameters.setState(parameter, 'declared');
    }
    this.lock(parameter);
  }

  /** Applies `-r`, which comes last. */
  protected lock(parameter: Parameter): void {
    if (this.request.sets('r')) this.parameters.changeAttributes(parameter, { readonly: true });
  }

  protected assign(parameter: Parameter, value: string | AssignedElement[]): void {
    // `local path=` makes the array empty.
    if (value === '' && parameter.type === 'array' && parameter.isSpecial)
      return this.parameters.storeArray(parameter, []);
    if (typeof value === 'string') return this.parameters.storeText(parameter, value);
    const type = parameter.type === 'association' ? 'association' : 'array';
    this.parameters.storeArray(parameter, flattenElements(this.call.shell, value, type));
  }

  /** Applies the request to a parameter that is already there. */
  protected update(found: Parameter, value: DeclaredValue): void {
    const { parameters, request } = this;
    const parameter = this.loaded(found, value);
    if (parameter === undefined) return;
    const isBare = request.isBare || (request.on === 'P' && request.off === '' && request.written.plus);
    if (isBare && value === undefined) return this.show(parameter);
    this.checkMayChange(parameter, value);
    const type = this.typeWith(parameter.name, request.typeFor(parameter), value);
    const carried = type === parameter.type ? undefined : this.convert(parameter, type);
    if (!request.isBare) parameters.changeAttributes(parameter, request.changes);
    const newValue = value ?? carried;
    if (newValue !== undefined) this.assign(parameter, newValue);
    else if (request.sets('U') && parameter.isSet && !isNumericType(type) && type !== 'association') {
      parameters.store(parameter, parameter.current());
    }
    if (parameter.attributes.exported && parameter.exportedAs === undefined) parameters.updateExport(parameter);
    this.lock(parameter);
  }

  private create(binding: Binding, outer: Parameter | undefined, value: DeclaredValue): void {
    const { request } = this;
    if (outer?.isSpecial && outer.special?.load === undefined && !request.sets('h')) {
      if (!outer.attributes.hide || request.clears('h')) return this.createSpecial(outer, value);
    }
    const type = this.typeWith(binding.name, request.type ?? 'scalar', value);
    this.initialise(this.createOrdinary(binding, outer, type), value);
  }

  private createSpecial(outer: Parameter, value: DeclaredValue): void {
    const { parameters, request } = this;
    if (request.sets('P')) throw new BuiltinError(`can't change scope of existing param: ${outer.name}`);
    const type = request.typeFor(outer);
    if (request.type !== undefined) this.typeWith(outer.name, type, value);
    this.checkSpecialType(outer, type);
    if (value !== undefined) parameters.checkWritable(outer);
    const local = parameters.createSpecialLocal(outer);
    if (type !== local.type) this.convert(local, type);
    if (value === undefined && !this.keepsValue(local)) parameters.store(local, emptyValue(type));
    if (!request.isBare)
      parameters.changeAttributes(local, { ...request.changes, readonly: local.attributes.readonly });
    if (value !== undefined) this.assign(local, value);
    this.lock(local);
  }

  /** A new local of a special starts empty, unless the other half of its tied pair has set it in this scope. */
  private keepsValue(local: Parameter): boolean {
    const isShared = this.parameters.partnerOf(local)?.level === local.level;
    return isShared || local.attributes.readonly || local.special?.keepsValue === true;
  }

  private declareThrough(reference: Parameter, value: DeclaredValue): void {
    const { parameters, request } = this;
    const found = parameters.locate(reference.binding);
    const binding = found instanceof Parameter ? found.binding : found;
    if (found instanceof Parameter && found.type === 'reference') {
      if (request.isBare && !Array.isArray(value)) return this.update(found, value);
      throw new BuiltinError(`${found.name}: can't change type of a named reference`);
    }
    // The request is carried out on the referent's name, so it cannot get past a local that hides the referent.
    if (parameters.visible(binding)?.type !== 'reference') this.declareBinding(binding, value);
    else if (found instanceof Parameter) this.update(found, value);
  }

  private declareElement(operand: string, name: string, value: DeclaredValue): void {
    const { call, parameters, request } = this;
    const level = parameters.visible(parameters.binding(name))?.level ?? 0;
    if (request.sets('r')) abort(call, `${operand}: can't create readonly array elements`);
    if (this.reach === 'local' && level !== parameters.level)
      abort(call, `${operand}: can't create local array elements`);
    if (request.type !== undefined && isNumericType(request.type)) {
      abort(call, `${operand}: inconsistent array element or slice assignment`);
    }
    this.typeWith(operand, request.type ?? 'scalar', value);
    parameters.set(operand, Array.isArray(value) ? flattenElements(call.shell, value, 'array') : (value ?? ''));
  }

  /** `type`, or an array where a list is given for a parameter that holds none. */
  private typeWith(name: string, type: ParameterType, value: DeclaredValue): ParameterType {
    if (value === undefined || isListType(type) === (typeof value !== 'string')) return type;
    if (typeof value !== 'string' && this.request.type === undefined) return 'array';
    return abort(this.call, `${name}: inconsistent type for assignment`);
  }

  /** A module is loaded only if its parameter's type or value is at stake. */
  private loaded(parameter: Parameter, value: DeclaredValue): Parameter | undefined {
    if (parameter.special?.load === undefined) return parameter;
    return value === undefined && this.request.type === undefined ? undefined : this.parameters.own(parameter.binding);
  }

  private show(parameter: Parameter): void {
    const { global, matching, written } = this.request;
    const isAsked =
      matching !== undefined || written.plus || (global !== '-' && !this.call.shell.options.typesetSilent);
    if (isAsked && parameter.isSet) printParameter(this.call, parameter, { values: 'all' });
  }

  private checkMayChange(parameter: Parameter, value: DeclaredValue): void {
    const { call, request } = this;
    const { name, attributes } = parameter;
    if (request.sets('P') && !attributes.private)
      throw new BuiltinError(`can't change scope of existing param: ${name}`);
    if (!attributes.readonly) return;
    if (!request.clears('r')) return value === undefined ? undefined : this.parameters.checkWritable(parameter);
    if (call.shell.options.posixBuiltins) throw new ShellError(`read-only variable: ${name}`);
    if (parameter.isSpecial) abort(call, `${name}: can't change type of a special parameter`);
  }

  private checkSpecialType(parameter: Parameter, type: ParameterType): void {
    if (type === parameter.type || (parameter.special?.anyNumber && isNumericType(type))) return;
    abort(this.call, `${parameter.name}: can't change type of a special parameter`);
  }

  /** Gives `parameter` another type. Returns the text that it had, where that carries over. */
  private convert(parameter: Parameter, type: ParameterType): string | undefined {
    const { parameters } = this;
    const { exported, readonly } = parameter.attributes;
    if (parameter.attributes.private) abort(this.call, `can't change type of private param: ${parameter.name}`);
    if (parameter.isSpecial) {
      this.checkSpecialType(parameter, type);
      parameters.changeAttributes(parameter, { base: type === 'integer' ? 10 : 0 });
      parameter.type = type;
      return undefined;
    }
    const { state } = parameter;
    const text =
      state !== 'set' || isListType(type) || isListType(parameter.type) ? undefined : parameters.textOf(parameter);
    const partner = parameters.partnerOf(parameter);
    parameters.reset(parameter, type, amended(noAttributes, { exported, readonly }));
    if (partner !== undefined) parameters.unsetParameter(partner);
    if (state !== 'set') parameters.setState(parameter, state);
    return text;
  }
}
