// The other side of `tzsh/module`: what the registry needs in order to run a module.
export { apiVersion, type ModuleDefinition } from './define.ts';
export { describeThrown, refusePromise } from './errors.ts';
export { ModuleShell } from './facade.ts';
export type { Placement } from './features/feature.ts';
export { type ModuleDirectory, Owner } from './owner.ts';
export { codecs, toBytes, toText } from './strings.ts';
