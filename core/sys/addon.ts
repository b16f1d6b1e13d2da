interface Addon {
  readonly bind?: <Export>(addon: Addon, name: string) => Export;
}

/** The package's folder as ordinary text, fit for Node's own calls. The bundle runs from `dist/`. */
export const installRoot: string = __dirname.slice(0, __dirname.lastIndexOf('/'));

const addon: Addon = {};
process.dlopen({ exports: addon }, `${installRoot}/build/Release/core.node`);

/** Fetches an export of native/core. The declaration that receives it states its type. */
export function native<Export>(name: string): Export {
  if (!addon.bind) throw new Error('the core addon is damaged');
  return addon.bind(addon, name);
}

/** Where native calls leave their extra results, so that they need not build objects. */
export const results: Float64Array = native('results');
