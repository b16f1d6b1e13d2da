import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { holds, publish } from './outputs.ts';

const configuredStamp = 'build/configured.stamp';
const compiledStamp = 'build/compiled.stamp';

function fingerprint(files: readonly string[]): string {
  const hash = createHash('sha256').update(process.arch);
  for (const file of files) hash.update(file).update(fs.readFileSync(file));
  return hash.digest('hex');
}

function nativeSources(): string[] {
  const names = fs.readdirSync('native', { recursive: true, encoding: 'utf8' });
  return names
    .filter((name) => /\.(cc|h)$/.test(name))
    .map((name) => path.join('native', name))
    .sort();
}

/** Points node-gyp at the running Node's own headers if it has them, which saves a download. */
function headerOptions(): string[] {
  const prefix = path.resolve(process.execPath, '../..');
  return fs.existsSync(path.join(prefix, 'include/node/common.gypi')) ? [`--nodedir=${prefix}`] : [];
}

function runNodeGyp(...options: string[]): void {
  const command = [require.resolve('node-gyp/bin/node-gyp.js'), '--loglevel=error', ...options];
  const { status } = spawnSync(process.execPath, command, { stdio: ['ignore', 'ignore', 'inherit'] });
  if (status !== 0) throw new Error('the C++ did not compile');
}

/** A tarball's binaries serve any version of Node, but not every C library. */
function shippedBinariesLoad(): boolean {
  const addons = fs
    .readdirSync('build/Release')
    .filter((name) => name.endsWith('.node'))
    .map((name) => `build/Release/${name}`);
  const load = 'for (const file of process.argv.slice(1)) process.dlopen({ exports: {} }, file)';
  // Away from bin/, a launcher that runs finds no shell and says how to repair that.
  const launcher = spawnSync('build/Release/launcher', ['--version'], { encoding: 'utf8' });
  return /to repair this/.test(launcher.stderr) && spawnSync(process.execPath, ['-e', load, ...addons]).status === 0;
}

function requireTools(): void {
  const tools = [process.env.CXX?.split(' ')[0] ?? 'g++', 'make', process.env.PYTHON ?? 'python3'];
  const missing = tools.filter((tool) => spawnSync(tool, ['--version']).error !== undefined);
  if (missing.length === 0) return;
  const advice = '`apt install g++ make python3` or `dnf install gcc-c++ make python3`';
  throw new Error(`compiling for this system needs ${missing.join(', ')}: try ${advice}`);
}

/** Records which Node the launcher is to start. */
function linkNode(): void {
  if (fs.existsSync('build/node') && fs.readlinkSync('build/node') === process.execPath) return;
  fs.rmSync('build/node', { force: true });
  fs.symlinkSync(process.execPath, 'build/node');
}

/** Compiles whatever C++ has changed, and installs the launcher as bin/tzsh. */
export function buildNative(): void {
  const configuration = process.version + fingerprint(['binding.gyp']);
  const sources = fingerprint(['binding.gyp', ...nativeSources()]);
  if (!holds(compiledStamp, sources) || (!fs.existsSync(configuredStamp) && !shippedBinariesLoad())) {
    requireTools();
    if (!holds(configuredStamp, configuration)) runNodeGyp('configure', ...headerOptions());
    publish(configuredStamp, configuration);
    runNodeGyp('build', '--jobs=max');
    publish(compiledStamp, sources);
  }
  linkNode();
  publish('bin/tzsh', fs.readFileSync('build/Release/launcher'), 0o755);
}
