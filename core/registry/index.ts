// zmodload: finding modules, loading them, switching their features, and autoloading. Start-up reads no file: the
// build has put the bundled modules' manifests into the shell, and a module's code is read only when it is loaded.
import { deferred } from '../builtins/index.ts';
import type { Shell } from '../state/index.ts';
import { bundledModules } from './bundled.ts';
import { Registry } from './registry.ts';
import { zmodload } from './zmodload/index.ts';

export { Registry } from './registry.ts';

/** The bundled module whose dialect has this name. */
export function moduleOfDialect(name: string): string | undefined {
  return bundledModules.find(({ dialect }) => dialect === name)?.name;
}

/** Gives `shell` the `zmodload` builtin and the default autoloads of its emulation. */
export function installRegistry(shell: Shell): void {
  const registry = shell.service(Registry);
  shell.builtins.set(
    'zmodload',
    deferred(() => zmodload),
  );
  shell.requireFeature = (module, feature) => registry.requireFeature(module, feature);
  for (const manifest of bundledModules) {
    const features = shell.options.emulation === 'zsh' ? manifest.autoload : manifest.autoloadEmulated;
    for (const feature of features) registry.autoloads.add(manifest.name, feature, 'feature');
    // `zmodload -d` starts out knowing only the modules that can load by themselves.
    if (manifest.dependencies.length > 0 && manifest.autoload.length > 0)
      registry.records.ensure(manifest.name).depend(manifest.dependencies);
  }
}
