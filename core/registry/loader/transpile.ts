// Turning a module's own TypeScript and JavaScript files into one piece of CommonJS, with esbuild.
import { toBytes, toText } from '../../sdk/host.ts';
import type { Shell } from '../../state/index.ts';
import * as sys from '../../sys/index.ts';
import { readCachedCode, writeCachedCode } from './code-store.ts';

/** esbuild's own program. Its JavaScript API needs a thread or `child_process`, and the shell can have neither. */
function findEsbuild(): string {
  const { resolve } = process.getBuiltinModule('node:module').createRequire(`${sys.installRoot}/`);
  try {
    return resolve(`@esbuild/${process.platform}-${process.arch}/bin/esbuild`, { paths: [resolve('esbuild')] });
  } catch {
    throw new Error('esbuild, which tzsh needs to read it, is not installed');
  }
}

function esbuildArguments(entry: string): string[] {
  const { pathToFileURL } = process.getBuiltinModule('node:url');
  return [
    entry,
    '--bundle',
    '--format=cjs',
    '--platform=node',
    '--target=node20',
    '--packages=external',
    '--external:*.node',
    '--tsconfig-raw={}',
    `--define:import.meta.url=${JSON.stringify(pathToFileURL(entry).href)}`,
    '--define:import.meta.filename=__filename',
    '--define:import.meta.dirname=__dirname',
    '--log-level=error',
    '--color=false',
  ];
}

function takeContent(descriptor: number): string {
  sys.seek(descriptor, 0, 'start');
  const content = sys.readAll(descriptor);
  sys.close(descriptor);
  return typeof content === 'string' ? toText(content) : '';
}

function runEsbuild(entry: string): { succeeded: boolean; output: string; log: string } {
  const path = toBytes(findEsbuild());
  const [output, log] = [sys.memfd(''), sys.memfd('')];
  const descriptors = [
    { from: output, to: 1 },
    { from: log, to: 2 },
  ];
  const argv = [path, ...esbuildArguments(entry).map(toBytes)];
  const pid = Math.min(output, log, 0) || sys.spawn({ path, argv, environment: [], descriptors });
  sys.blockSignals([sys.signals.CHLD]);
  let ending = pid < 0 ? pid : sys.wait(pid);
  // Signals stay pending for the shell to handle, so from the first one on this has to look rather than wait.
  while (ending === 0 || ending === -sys.errno.EINTR) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    ending = sys.wait(pid, { noHang: true });
  }
  sys.unblockSignals([sys.signals.CHLD]);
  const result = { output: takeContent(output), log: takeContent(log) };
  if (typeof ending === 'number') throw new Error(`cannot run esbuild: ${sys.errorText(ending)}`);
  return { succeeded: ending.state === 'exited' && ending.code === 0, ...result };
}

/** The first of esbuild's errors, as `file:line: message`. */
function firstError(log: string): string {
  const found = /\[ERROR\] (.*)(?:\n\n\s+(?:.*\/)?(.+:\d+):\d+:)?/.exec(log);
  if (found === null) return 'esbuild failed';
  const message = found[1].startsWith('Top-level await') ? 'cannot await: a module must be synchronous' : found[1];
  return found[2] === undefined ? message : `${found[2]}: ${message}`;
}

/** The files that went into a bundle. esbuild names each in a comment, relative to the working directory. */
function inputsOf(code: string, entry: string): string[] {
  const named = [...code.matchAll(/^\/\/ (.+)$/gm)].map((comment) => sys.realpath(toBytes(comment[1])));
  return [...new Set([toBytes(entry), ...named.filter((path) => typeof path === 'string')])];
}

/** esbuild takes each library for CommonJS, whose default export is the whole. An ES module has one of its own. */
function allowEsLibraries(code: string): string {
  return code.replace('isNodeMode || !mod ||', 'isNodeMode && mod?.[Symbol.toStringTag] !== "Module" || !mod ||');
}

/** The code of `entry` and of the files that it imports by relative paths. Throws the first error in them. */
export function transpile(shell: Shell, entry: string): string {
  const cached = readCachedCode(shell, entry);
  if (cached !== undefined) return cached;
  const started = sys.now().seconds;
  const { succeeded, output, log } = runEsbuild(entry);
  if (!succeeded) throw new Error(firstError(log));
  const code = allowEsLibraries(output.replace(/^#!.*/, ''));
  writeCachedCode(shell, entry, code, { files: inputsOf(code, entry), readAt: started });
  return code;
}
