import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { bundle } from './bundles.ts';
import { holds, publish } from './outputs.ts';

/**
 * Writes dist/core.cache: the bytecode of every function that warm-up.zsh calls. V8 accepts a cache
 * only under the flags that made it, so a copy of the launcher runs the recorder as its boot file.
 */
export async function buildCodeCache(): Promise<void> {
  const launcher = fs.readFileSync('bin/tzsh');
  const recipe = Buffer.concat([Buffer.from(process.version), fs.readFileSync('scripts/build/warm-up.zsh'), launcher]);
  if (fs.existsSync('dist/core.cache') && holds('build/code-cache.stamp', recipe)) return;
  const stage = fs.mkdtempSync(path.resolve('build/warm-up-'));
  try {
    publish(`${stage}/bin/tzsh`, launcher, 0o755);
    publish(`${stage}/dist/boot.cjs`, await bundle('scripts/build/recorder.ts'));
    fs.mkdirSync(`${stage}/build`);
    fs.symlinkSync(process.execPath, `${stage}/build/node`);
    fs.symlinkSync(path.resolve('build/Release'), `${stage}/build/Release`);
    spawnSync(`${stage}/bin/tzsh`, ['-f', path.resolve('scripts/build/warm-up.zsh')], {
      cwd: stage,
      env: { PATH: process.env.PATH, HOME: stage, LANG: 'C.UTF-8' },
      stdio: 'ignore',
      timeout: 20_000,
      killSignal: 'SIGKILL',
    });
    if (fs.existsSync(`${stage}/core.cache`)) fs.renameSync(`${stage}/core.cache`, 'dist/core.cache');
    else console.warn('tzsh: the warm-up did not finish, so the shell will start without a code cache');
    publish('build/code-cache.stamp', recipe);
  } finally {
    fs.rmSync(stage, { recursive: true, force: true });
  }
}
