import type { BundledModule } from './manifest.ts';

declare const BUNDLED_MODULES: readonly BundledModule[];

/** The manifests in modules/, which the build has put here. */
export const bundledModules: readonly BundledModule[] = BUNDLED_MODULES;
