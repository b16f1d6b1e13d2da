import { ShellError } from '../state/index.ts';
import type { ModuleShell } from './facade.ts';
import type { ParameterFeature } from './features/parameter.ts';
import type { Release } from './owner.ts';

/** A parameter of the script's to which a module has given its behaviour. */
export interface Attachment {
  /** The parameter's own name, once references are followed. */
  readonly name: string;
  /** Whether `name` leads to this parameter from the running code. */
  isReachedBy(name: string): boolean;
  /** Unsets the parameter, even if it is read-only. */
  readonly release: Release;
}

/** @internal Does the work of `parameters.attach`. `name` is in bytes. */
export function attach(facade: ModuleShell, name: string, feature: ParameterFeature): Attachment {
  const { shell, codec, owner } = facade.context;
  const { parameters } = shell;
  shell.journal.leaveProcess();
  const definition = feature.bind({ facade, name, undoable: false }, 'special');
  const previous = parameters.find(name);
  if (previous !== undefined) parameters.unsetParameter(previous);
  const parameter = parameters.prepare(parameters.assignable(name), definition.type);
  if (parameter === undefined || parameter.special !== undefined) {
    throw new ShellError(`cannot create the requested parameter ${name}`);
  }
  const release = owner.own(() => {
    definition.unset?.(parameter);
    parameter.restoreOuter = undefined;
    parameters.reset(parameter, 'scalar');
    parameters.unsetParameter(parameter);
  });
  parameters.reset(parameter, definition.type);
  parameter.special = { ...definition, module: undefined, attached: true, unset: release };
  parameter.restoreOuter = release;
  parameters.changeAttributes(parameter, { ...definition.attributes, hide: true });
  const isReachedBy = (other: string): boolean => parameters.find(codec.toShell(other)) === parameter;
  return { name: codec.fromShell(parameter.name), isReachedBy, release };
}
