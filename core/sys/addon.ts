/** The package's folder as ordinary text, fit for Node's own calls. The bundle runs from `dist/`. */
export const installRoot: string = __dirname.slice(0, __dirname.lastIndexOf('/'));

/** The boot file loads it, and hands it to the bundle. */
declare const CORE_ADDON: Readonly<Record<string, unknown>>;

/** Fetches an export of native/core. The declaration that receives it states its type. */
export function native<Export>(name: string): Export {
  // The checker cannot see into C++.
  return CORE_ADDON[name] as Export;
}

/** Where native calls leave their extra results, so that they need not build objects. */
export const results: Float64Array = native('results');
