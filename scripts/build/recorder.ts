// The boot file of the warm-up run, staged in build/warm-up-*/dist. It runs the real core bundle and
// saves V8's code cache at the moment when the shell exits.
import fs from 'node:fs';
import path from 'node:path';
import { compileBundle, loadCoreAddon, runBundle } from '../../core/boot/bundle.ts';

const stage = path.dirname(__dirname);
const folder = path.resolve(stage, '../../dist');
const addon = loadCoreAddon(folder);
const core = compileBundle(addon, `${folder}/core`);
const exit: (status: number) => never = Reflect.get(addon, 'exit');
const getpid: () => number = Reflect.get(addon, 'getpid');

function recordAndExit(status: number): never {
  if (getpid() === process.pid) {
    fs.writeFileSync(`${stage}/draft`, core.createCachedData());
    fs.renameSync(`${stage}/draft`, `${stage}/core.cache`);
  }
  return exit(status);
}

runBundle(core, folder, Object.assign(addon, { exit: recordAndExit }));
