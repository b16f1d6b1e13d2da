// `typeset -n` and `typeset +n`, which work on references themselves.
import { type Binding, BuiltinError, type Parameter } from '../../state/index.ts';
import { abort } from '../define.ts';
import { type DeclaredValue, Declarer } from './declarer.ts';

/** Makes named references, or turns them back into scalars. */
export class ReferenceDeclarer extends Declarer {
  override declare(name: string, value: DeclaredValue): void {
    if (this.request.sets('n') && (name.includes('[') || Array.isArray(value))) {
      throw new BuiltinError(`${name}: reference variable cannot be an array`);
    }
    super.declare(name, value);
  }

  override declareBinding(binding: Binding, value: DeclaredValue): void {
    const { parameters, request } = this;
    const parameter = parameters.visible(binding);
    const existing = parameter !== undefined && this.isReused(parameter) ? parameter : undefined;
    if (!request.sets('n'))
      return existing === undefined ? super.declareBinding(binding, value) : this.update(existing, value);
    if (Array.isArray(value)) return;
    if (parameter?.isSpecial && (existing !== undefined || !parameter.attributes.hide) && !parameter.special?.load) {
      abort(this.call, `${binding.name}: can't change type of a special parameter`);
    }
    if (value && !request.sets('P') && parameters.visible(parameters.binding(value))?.attributes.private) {
      throw new BuiltinError(`${value}: invalid reference`);
    }
    if (existing === undefined) this.initialise(this.createOrdinary(binding, parameter, 'reference'), value);
    else this.replace(existing, value);
  }

  /** A scalar or reference that is given no new referent keeps its text as the referent. */
  private replace(existing: Parameter, value: string | undefined): void {
    const { parameters, request } = this;
    const { name, type, attributes } = existing;
    if (attributes.readonly && !request.clears('r')) {
      throw new BuiltinError(`${name}: read-only ${type === 'reference' ? 'reference' : 'variable'}`);
    }
    const old = existing.isSet && (type === 'scalar' || type === 'reference') ? parameters.textOf(existing) : undefined;
    const partner = parameters.partnerOf(existing);
    const reference = this.createOrdinary(existing.binding, existing, 'reference');
    if (partner !== undefined) parameters.unsetParameter(partner);
    if (attributes.private) parameters.changeAttributes(reference, { private: true });
    // Unlocking a scalar converts it first, so that a value goes through the new reference.
    const assignsThrough = attributes.readonly && type === 'scalar' && value !== undefined;
    this.initialise(reference, assignsThrough ? old : (value ?? old));
    if (assignsThrough) parameters.assignScalar(reference.binding, value);
  }
}
