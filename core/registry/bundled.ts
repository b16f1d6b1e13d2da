import type { BundledModule } from './manifest.ts';

declare const BUNDLED_MODULES: string;

/** The manifests in modules/, which the build has put here. */
export const bundledModules: readonly BundledModule[] = JSON.parse(BUNDLED_MODULES);
