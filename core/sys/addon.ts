interface Addon {
  /** The function or shared value that native/core offers under a name. */
  bind<Export>(name: string): Export;
}

/** The package's folder as ordinary text, fit for Node's own calls. The bundle runs from `dist/`. */
export const installRoot: string = __dirname.slice(0, __dirname.lastIndexOf('/'));

function loadAddon(): Addon['bind'] {
  const addon: { exports: Partial<Addon> } = { exports: {} };
  process.dlopen(addon, `${installRoot}/build/Release/core.node`);
  if (!addon.exports.bind) throw new Error('the core addon is damaged');
  return addon.exports.bind;
}

/** Fetches an export of the core addon. The declaration that receives it states its type. */
export const native: Addon['bind'] = loadAddon();

/** Where native calls leave their extra results, so that they need not build objects. */
export const results: Float64Array = native('results');
