import type { Dialect } from './areas/dialect.ts';
import type { FunctionWrapper, Hook, HookName } from './areas/hooks.ts';
import type { ModuleShell } from './facade.ts';
import type { BuiltinFeature } from './features/builtin.ts';
import type { ConditionFeature } from './features/condition.ts';
import type { FeatureSettings } from './features/feature.ts';
import type { MathFunctionFeature } from './features/math-function.ts';
import type { ParameterFeature } from './features/parameter.ts';
import type { StringForm } from './strings.ts';

/** The version of this API, which a module names as `api` in its manifest. It grows only by additions. */
export const apiVersion: number = 1;

/** All that a module is. `zmodload -F` can switch each builtin, condition, parameter and math function by itself. */
export interface ModuleDefinition extends FeatureSettings {
  /** The form of every string that passes between the shell and this module. `text` if absent. */
  readonly strings?: StringForm;
  readonly builtins?: Readonly<Record<string, BuiltinFeature>>;
  readonly conditions?: Readonly<Record<string, ConditionFeature>>;
  readonly parameters?: Readonly<Record<string, ParameterFeature>>;
  readonly mathFunctions?: Readonly<Record<string, MathFunctionFeature>>;
  readonly hooks?: { readonly [Name in HookName]?: Hook };
  readonly wrapFunctions?: FunctionWrapper;
  /** The language that `tzsh --dialect` runs in place of zsh's. */
  readonly dialect?: Dialect;
  /** Runs once the dependencies are loaded, before any feature is added. If it throws, the module is not loaded. */
  setUp?(shell: ModuleShell): void;
  /** Runs before the module is unloaded. If it throws, the module stays. */
  cleanUp?(shell: ModuleShell): void;
}

/** Declares a module. Make the result the default export; the other exports are for modules that depend on this one. */
export function defineModule(definition: ModuleDefinition): ModuleDefinition {
  return definition;
}

/**
 * Declares state that a module keeps for a shell. The result gives that state, which `create` makes at the first call.
 * It lasts until the module is unloaded.
 */
export function defineState<State>(create: (shell: ModuleShell) => State): (shell: ModuleShell) => State {
  // The loader has this called afresh for each load of the module.
  let made: { readonly state: State } | undefined;
  return (shell) => (made ??= { state: create(shell) }).state;
}
