// How a module's CommonJS text becomes a function. The build shares this, so that its code caches fit.
import { Script } from 'node:vm';

/** The names that a module's code finds in scope, besides the globals. */
export const scopeNames = ['module', 'exports', 'require', '__filename', '__dirname'] as const;

/** Compiles `code` to a script whose value is a function of `scopeNames` and then of `shadowed`. */
export function compileModuleCode(
  code: string,
  filename: string,
  settings: { readonly cachedData?: Buffer; readonly shadowed?: readonly string[] } = {},
): Script {
  const names = [...scopeNames, ...(settings.shadowed ?? [])].join(', ');
  // The inner function lets the code declare any of those names for itself.
  const wrapped = `(function (${names}) { (function () { "use strict"; ${code}\n})(); })`;
  return new Script(wrapped, { filename, cachedData: settings.cachedData });
}
