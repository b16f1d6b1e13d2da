// The boot file of the warm-up run, staged in build/stage-*/dist. It runs the real core and saves V8's code cache
// as the shell exits: for the first part, the functions that have run, and for the others, all.
import fs from 'node:fs';
import path from 'node:path';
import { CoreBundle, loadCoreAddon } from '../../core/boot/bundle.ts';
import { cacheInFull } from './full-cache.ts';
import { joinParts } from './outputs.ts';

const stage = path.dirname(__dirname);
const folder = path.resolve(stage, '../../dist');
const addon = loadCoreAddon<{ exit: (status: number) => never; getpid: () => number }>(folder);
const core = new CoreBundle(addon, folder);
const others = Array.from({ length: core.partCount - 1 }, (_, index) => cacheInFull(() => core.compile(index + 1)));
const first = core.compile(0);
const { exit, getpid } = addon;

function recordAndExit(status: number): never {
  if (getpid() === process.pid) {
    fs.writeFileSync(`${stage}/draft`, joinParts([first.createCachedData(), ...others]));
    fs.renameSync(`${stage}/draft`, `${stage}/core.cache`);
  }
  return exit(status);
}

Object.assign(addon, { exit: recordAndExit });
core.run(first);
