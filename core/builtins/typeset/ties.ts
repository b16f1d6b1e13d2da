// `typeset -T`, which ties a scalar to an array.
import { type Binding, BuiltinError, type Parameter, ShellError, StoredCell, tiedPair } from '../../state/index.ts';
import { abort } from '../define.ts';
import { type DeclaredValue, Declarer } from './declarer.ts';

/** An operand, split at its `=`. */
export interface Operand {
  readonly name: string;
  readonly value: DeclaredValue;
}

/** Makes a tied pair, or declares one again. */
export class TieDeclarer extends Declarer {
  /** Ties the first two of `operands`. A third is the separator. */
  tie(operands: readonly Operand[]): void {
    const [scalar, array, joiner] = operands;
    this.checkOperands(operands);
    const separator = joiner === undefined ? ':' : (joiner.name[0] ?? '\0');
    const [scalarBinding, arrayBinding] = [scalar, array].map(({ name }) => this.parameters.binding(name));
    if (this.isSpecialPair(scalarBinding, arrayBinding)) {
      if (separator !== ':') throw new BuiltinError('cannot change the join character of special tied parameters');
      for (const { name, value } of array.value === undefined ? [array, scalar] : [scalar, array])
        this.declare(name, value);
      return;
    }
    const [oldScalar, oldArray] = [scalarBinding, arrayBinding].map((binding) => this.existing(binding));
    const partner = oldScalar === undefined ? undefined : this.parameters.partnerOf(oldScalar);
    if (partner !== undefined && oldScalar?.type === 'array') {
      throw new BuiltinError(`already tied as non-scalar: ${scalar.name}`);
    }
    if (partner !== undefined && partner !== oldArray && partner.name !== array.name) {
      throw new BuiltinError(`can't tie already tied scalar: ${scalar.name}`);
    }
    for (const old of [oldArray, oldScalar])
      if (old !== undefined && !this.request.clears('r')) this.parameters.checkWritable(old);
    const isRetied = partner !== undefined && partner === oldArray;
    this.join([scalar, array], separator, isRetied ? partner : undefined);
  }

  private checkOperands(operands: readonly Operand[]): void {
    if (operands.length < 2) throw new BuiltinError('-T requires names of scalar and array');
    if (operands.length > 3) throw new BuiltinError('too many arguments for -T');
    const [scalar, array, joiner] = operands;
    if (Array.isArray(scalar.value)) throw new BuiltinError(`first argument of tie must be scalar: ${scalar.name}`);
    if (typeof array.value === 'string') throw new BuiltinError(`second argument of tie must be array: ${array.name}`);
    if (joiner?.value !== undefined) throw new BuiltinError('third argument of tie must be join character');
    if (scalar.name === array.name) abort(this.call, `can't tie a variable to itself: ${scalar.name}`);
    if (`${scalar.name}${array.name}`.includes('[')) abort(this.call, `can't tie array elements: ${scalar.name}`);
    if (scalar.value !== undefined && array.value !== undefined) {
      abort(this.call, `only one tied parameter can have value: ${scalar.name}`);
    }
    this.checkName(array.name);
    this.checkName(scalar.name);
  }

  private existing(binding: Binding): Parameter | undefined {
    const parameter = this.parameters.visible(binding);
    return parameter !== undefined && this.isReused(parameter) ? parameter : undefined;
  }

  /** Whether the names are those of a pair such as `PATH` and `path`. Throws if only one of them is special. */
  private isSpecialPair(...bindings: [Binding, Binding]): boolean {
    const pair = bindings.map((binding) => this.parameters.visible(binding));
    for (const [index, parameter] of pair.entries()) {
      if (!parameter?.isSpecial) continue;
      const partner = parameter.special?.tie?.partner;
      if (partner === undefined) abort(this.call, `${parameter.name}: can't change type of a special parameter`);
      const other = pair[1 - index];
      if (other?.name === partner && other.isSpecial && (parameter.type === 'scalar') === (index === 0)) return true;
      throw new BuiltinError(`${parameter.name} special parameter can only be tied to special parameter ${partner}`);
    }
    return false;
  }

  private join([scalar, array]: readonly Operand[], separator: string, retied: Parameter | undefined): void {
    const { parameters, request } = this;
    const oldScalar = this.existing(parameters.binding(scalar.name));
    const oldContent = retied ?? oldScalar;
    const kept = oldContent?.isSet ? parameters.contentOf(oldContent) : undefined;
    const keptText = retied !== undefined && Array.isArray(kept) && kept.length > 0 ? kept.join(separator) : kept;
    const wasExported = oldScalar?.attributes.exported === true && !request.clears('x');
    const cell = new StoredCell<string[]>(this.call.shell.journal, []);
    const specials = tiedPair(cell, { scalar: scalar.name, array: array.name }, separator);
    const arrayHalf = this.half(array.name, 'array', retied !== undefined);
    const scalarHalf = this.half(scalar.name, 'scalar', retied !== undefined);
    arrayHalf.special = { ...specials.array, ordinary: true };
    scalarHalf.special = { ...specials.scalar, ordinary: true };
    parameters.changeAttributes(arrayHalf, { exported: false });
    parameters.changeAttributes(scalarHalf, wasExported ? { exported: true } : {});
    const text = scalar.value ?? (typeof keptText === 'string' ? keptText : undefined);
    const isEmpty = array.value === undefined && text === undefined;
    // zsh locks the array before it assigns to it, so only the scalar can give a read-only pair its value.
    if (array.value !== undefined && request.sets('r')) throw new ShellError(`read-only variable: ${array.name}`);
    if (array.value !== undefined || isEmpty) this.initialise(arrayHalf, array.value);
    if (array.value === undefined) this.initialise(scalarHalf, text);
    this.lock(arrayHalf);
    this.lock(scalarHalf);
  }

  private half(name: string, type: 'scalar' | 'array', keepsAttributes: boolean): Parameter {
    const { parameters } = this;
    const binding = parameters.binding(name);
    const old = this.existing(binding);
    const attributes = old?.attributes;
    const formerPartner = old === undefined || keepsAttributes ? undefined : parameters.partnerOf(old);
    const parameter = this.createOrdinary(binding, parameters.visible(binding), type);
    if (formerPartner !== undefined) parameters.unsetParameter(formerPartner);
    if (keepsAttributes) parameters.changeAttributes(parameter, { ...attributes, ...this.request.changes });
    return parameter;
  }
}
