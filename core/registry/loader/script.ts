// How a module's CommonJS text becomes a function. The build does this for the bundled modules.

/** The names that a module's code finds in scope, besides the globals. */
const SCOPE_NAMES = ['module', 'exports', 'require', '__filename', '__dirname'];

/** A script whose value is a function of `SCOPE_NAMES` and then of `shadowed`, and runs `code`. */
export function wrapModuleCode(code: string, shadowed: readonly string[] = []): string {
  // The inner function lets the code declare any of those names for itself.
  return `(function (${[...SCOPE_NAMES, ...shadowed].join(', ')}) { (function () { "use strict"; ${code}\n})(); })`;
}
