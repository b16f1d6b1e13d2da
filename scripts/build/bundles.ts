import { build, type BuildOptions, type StdinOptions } from 'esbuild';
import { publish } from './outputs.ts';

/** Bundles one entry point for Node, as CommonJS unless told otherwise. The result is ASCII, which the shell can map. */
export async function bundle(entry: string | StdinOptions, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({
    ...(typeof entry === 'string' ? { entryPoints: [`./${entry}`] } : { stdin: entry }),
    bundle: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    packages: 'external',
    logLevel: 'warning',
    ...options,
    write: false,
  });
  // esbuild leaves regular expressions and comments as they are.
  return outputFiles[0].text.replace(
    /[\x80-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Writes dist/testing.js, which is `tzsh/testing`. */
export async function bundleTesting(): Promise<void> {
  publish('dist/testing.js', await bundle('core/testing/index.ts', { format: 'esm' }));
}
