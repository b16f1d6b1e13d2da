// What `npm install` does for a new module's package, with no network: the project's own packages are linked in.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { root } from './shell.js';

/** Gives the package in `folder` its dependencies, and compiles its addon if it has one. */
export function install(folder) {
  const { dependencies, devDependencies } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
  for (const [name, version] of Object.entries({ ...dependencies, ...devDependencies })) {
    const link = path.join(folder, 'node_modules', name);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(version.startsWith('file:') ? version.slice(5) : path.join(root, 'node_modules', name), link);
  }
  if (!fs.existsSync(path.join(folder, 'binding.gyp'))) return;
  const prefix = path.resolve(process.execPath, '../..');
  const headers = fs.existsSync(path.join(prefix, 'include/node/common.gypi')) ? [`--nodedir=${prefix}`] : [];
  runTool(folder, 'node-gyp', 'rebuild', ...headers);
}

/** Runs one of the project's tools in `folder`, and gives its output. Throws if it fails. */
export function runTool(folder, tool, ...args) {
  const env = { PATH: process.env.PATH, HOME: process.env.HOME };
  return execFileSync(path.join(root, 'node_modules/.bin', tool), args, {
    cwd: folder,
    env,
    encoding: 'utf8',
    stdio: 'pipe',
  });
}
