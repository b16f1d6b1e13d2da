// `tzsh/testing`: runs scripts in the real shell with a module loaded. Unlike the rest, this runs in ordinary Node.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

/** The shell's executable. */
export const executable: string = fileURLToPath(new URL('../bin/tzsh', import.meta.url));

/** What a script has to work with. */
export interface RunSettings {
  /** Files to make in its directory first: contents, by relative path. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  /** Variables to add to an environment that has only `PATH`, `HOME` and `LANG`. */
  readonly env?: Readonly<Record<string, string>>;
  readonly input?: string | Uint8Array;
  /** In milliseconds; a minute if absent. A script that takes longer is killed, and the call throws. */
  readonly timeout?: number;
}

/** What a script did. */
export interface RunResult {
  readonly stdout: string;
  readonly stderr: string;
  /** As `$?` would show it: for a signal, 128 and its number. */
  readonly status: number;
}

/** Runs a script in a new shell, in an empty directory that is also its `HOME` and is removed afterwards. */
export type Runner = (script: string, settings?: RunSettings) => RunResult;

// It shares the script's first line, so that line numbers in messages are the script's own.
const LOADING = 'module_path=("$1"); shift; (( $# == 0 )) || zmodload -- "$@" || exit; set --; ';

function place(file: string): string {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  return file;
}

/** Links a package or a single file into a folder of `module_path`, and gives the name that loads it. */
function link(module: string, folder: string): string {
  const isFile = fs.statSync(module).isFile();
  const manifest = isFile ? {} : JSON.parse(fs.readFileSync(path.join(module, 'package.json'), 'utf8'));
  const name: string = manifest.name ?? path.parse(module).name;
  fs.symlinkSync(module, place(path.join(folder, isFile ? path.basename(module) : name)));
  return name;
}

/** A way to run scripts with these modules loaded, in order. Each is a package's folder or a single file. */
export function shellWith(...modules: readonly (string | URL)[]): Runner {
  const paths = modules.map((module) => path.resolve(typeof module === 'string' ? module : fileURLToPath(module)));
  return (script, { files = {}, env, input = '', timeout = 60_000 } = {}) => {
    const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tzsh-testing-')));
    try {
      const [home, moduleFolder] = [path.join(scratch, 'home'), path.join(scratch, 'modules')];
      fs.mkdirSync(home);
      for (const [name, content] of Object.entries(files)) fs.writeFileSync(place(path.join(home, name)), content);
      const names = paths.map((module) => link(module, moduleFolder));
      const { stdout, stderr, status, signal, error } = spawnSync(
        executable,
        ['-fc', LOADING + script, 'tzsh', moduleFolder, ...names],
        {
          cwd: home,
          env: { PATH: process.env.PATH, HOME: home, LANG: 'C.UTF-8', ...env },
          input,
          timeout,
          killSignal: 'SIGKILL',
          encoding: 'utf8',
          maxBuffer: Infinity,
        },
      );
      // A script need not read its input.
      if (error !== undefined && !('code' in error && error.code === 'EPIPE')) throw error;
      return { stdout, stderr, status: signal === null ? Number(status) : 128 + os.constants.signals[signal] };
    } finally {
      fs.rmSync(scratch, { recursive: true, force: true });
    }
  };
}
