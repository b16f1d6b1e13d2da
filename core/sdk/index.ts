// `tzsh/module`: all that a module may use of the shell. It is public and versioned, so it changes only by additions.
// A module is one `defineModule` value. Its code is handed a `ModuleShell`, a facade made of the files in areas/.
// What is tagged as internal is left out of the published types, which `npm run api` writes to api/.
export type { GivenOptions, OptionKind, OptionSyntax, OptionTable } from '../builtins/index.ts';
export type { ConditionOperand, Emulation, Integer, Numeric, OptionName, Options } from '../state/index.ts';
export { Float, toDouble, toInteger } from '../state/index.ts';
export { formatTime } from '../expand/prompt/time.ts';
export type { QuoteStyle } from '../syntax/quote.ts';

export type { Attachment } from './attachment.ts';
export { apiVersion, defineModule, defineState, type ModuleDefinition } from './define.ts';
export { BuiltinError, isShellUnwinding, ShellError } from './errors.ts';
export type { ModuleShell } from './facade.ts';
export type { Release } from './owner.ts';
export { type StringForm, toBytes, toText } from './strings.ts';
export * as sys from './system.ts';

export * from './features/builtin.ts';
export * from './features/condition.ts';
export * from './features/declaration.ts';
export type { FeatureSettings, OperandRange } from './features/feature.ts';
export { mathFunction, type MathFunctionFeature, textMathFunction } from './features/math-function.ts';
export * from './features/parameter.ts';

export type * from './areas/arithmetic.ts';
export type * from './areas/capabilities.ts';
export type * from './areas/code.ts';
export type * from './areas/descriptors.ts';
export type * from './areas/dialect.ts';
export type * from './areas/wildcards.ts';
export type * from './areas/directories.ts';
export type * from './areas/editing.ts';
export type * from './areas/expansion.ts';
export type * from './areas/functions.ts';
export type * from './areas/history.ts';
export type * from './areas/hooks.ts';
export type * from './areas/jobs.ts';
export type * from './areas/modules.ts';
export type * from './areas/options.ts';
export type * from './areas/parameters.ts';
export type * from './areas/patterns.ts';
export type * from './areas/processes.ts';
export type * from './areas/quoting.ts';
export type * from './areas/screen.ts';
export type * from './areas/stack.ts';
export type * from './areas/tables.ts';
export type * from './areas/timers.ts';

/**
 * Loads the module's C++ addon, `build/Release/NAME.node`. `Addon` states what it exports. Call this at the top level,
 * so that a missing addon fails `zmodload`.
 */
// The loader supplies it, since it is the one export that differs from module to module.
export declare function loadAddon<Addon>(name: string): Addon;
