// V8 accepts a code cache only under the flags that made it, so caches are made by a copy of the launcher.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { publish } from './outputs.ts';

/** All that decides V8's flags: the Node, the launcher and the boot file. */
export function flagsRecipe(): Buffer {
  return Buffer.concat([Buffer.from(process.version), fs.readFileSync('bin/tzsh'), fs.readFileSync('dist/boot.cjs')]);
}

/** Makes a folder in build/ whose launcher runs `boot`. */
export function createStage(boot: string): string {
  const stage = fs.mkdtempSync(path.resolve('build/stage-'));
  publish(`${stage}/bin/tzsh`, fs.readFileSync('bin/tzsh'), 0o755);
  publish(`${stage}/dist/boot.cjs`, boot);
  fs.mkdirSync(`${stage}/build`);
  fs.symlinkSync(process.execPath, `${stage}/build/node`);
  fs.symlinkSync(path.resolve('build/Release'), `${stage}/build/Release`);
  return stage;
}

/** Has the launcher run `boot` on a stage. `collect` gets that folder and whether all went well. */
export function runStaged(boot: string, args: string[], collect: (stage: string, succeeded: boolean) => void): void {
  const stage = createStage(boot);
  try {
    const { status } = spawnSync(`${stage}/bin/tzsh`, args, {
      cwd: stage,
      env: { PATH: process.env.PATH, HOME: stage, LANG: 'C.UTF-8' },
      stdio: 'ignore',
      timeout: 60_000,
      killSignal: 'SIGKILL',
    });
    collect(stage, status === 0);
  } finally {
    fs.rmSync(stage, { recursive: true, force: true });
  }
}
