// The boot file of the warm-up run, staged in build/warm-up-*/dist. It runs the real core bundle and
// saves V8's code cache at the moment when the shell exits.
import fs from 'node:fs';
import path from 'node:path';
import { compileBundle, runBundle } from '../../core/boot/bundle.ts';

const stage = path.dirname(__dirname);
const folder = path.resolve(stage, '../../dist');
const core = compileBundle(folder);
const { dlopen } = process;

function recordAtExit(addon: { exit: (status: number) => never; getpid: () => number }): void {
  const { exit, getpid } = addon;
  const shell = getpid();
  addon.exit = (status) => {
    if (getpid() === shell) {
      fs.writeFileSync(`${stage}/draft`, core.createCachedData());
      fs.renameSync(`${stage}/draft`, `${stage}/core.cache`);
    }
    return exit(status);
  };
}

// The core addon is the first to be loaded.
process.dlopen = (module: { exports: Parameters<typeof recordAtExit>[0] }, file: string) => {
  process.dlopen = dlopen;
  process.dlopen(module, file);
  recordAtExit(module.exports);
};

runBundle(core, folder);
