// `npm run api`: writes the public types to api/, a file for each entry of the package. They are both what authors of
// modules compile against and the record of what is promised, so `npm run api -- --check` fails if they are out of date.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { holds, publish } from './build/outputs.ts';

const ENTRIES = {
  module: 'core/sdk/index',
  testing: 'core/testing/index',
  ffi: 'modules/ffi/index',
  zle: 'modules/zle/index',
};
const WORKING = path.resolve('dist/types');

function emitDeclarations(): void {
  fs.rmSync(WORKING, { recursive: true, force: true });
  const flags = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--stripInternal', '--noCheck'];
  const { status } = spawnSync('tsc', [...flags, '--rootDir', '.', '--outDir', WORKING], { stdio: 'inherit' });
  if (status !== 0) throw new Error('tsc could not write the declarations');
  const files = fs.readdirSync(WORKING, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.d.ts'));
  for (const file of files) narrowImports(`${WORKING}/${file}`);
}

/** `import * as sys` would bring all of `sys` into the public types, so each use of it imports its one name. */
function narrowImports(file: string): void {
  let text = fs.readFileSync(file, 'utf8');
  for (const [statement, name, source] of text.matchAll(/^import (?:type )?\* as (\w+) from ('.+');\n/gm)) {
    const use = new RegExp(`^(?!\\s*/?\\*).*\\b${name}\\..*`, 'gm');
    const members = new Set<string>();
    text = text.replace(use, (line) =>
      line.replaceAll(new RegExp(`\\b${name}\\.(\\w+)`, 'g'), (_, member: string) => {
        members.add(`${member} as ${name}_${member}`);
        return `${name}_${member}`;
      }),
    );
    text = text.replace(statement, `import { ${[...members].join(', ')} } from ${source};\n`);
  }
  fs.writeFileSync(file, text);
}

/** All that an entry exports, and all that that refers to, as one file. */
function rollUp(name: string, entry: string): string {
  const compilerOptions = {
    target: 'es2023',
    lib: ['es2023'],
    module: 'preserve',
    strict: true,
    types: ['node'],
    skipLibCheck: true,
  };
  const [input, output] = [`${WORKING}/${entry}.d.ts`, `${WORKING}/${name}.rolled.d.ts`];
  const configuration = ExtractorConfig.prepare({
    configObject: {
      projectFolder: process.cwd(),
      mainEntryPointFilePath: input,
      compiler: { overrideTsconfig: { compilerOptions, files: [input] } },
      dtsRollup: { enabled: true, untrimmedFilePath: output },
      newlineKind: 'lf',
    },
    configObjectFullPath: undefined,
    packageJsonFullPath: path.resolve('package.json'),
  });
  if (!Extractor.invoke(configuration, { localBuild: true, messageCallback: hideNotes }).succeeded) {
    throw new Error(`the types of ${entry}.ts could not be gathered`);
  }
  // What a class keeps to itself is no part of the promise.
  const types = fs
    .readFileSync(output, 'utf8')
    .replaceAll(/^(?: +\/\*\*(?:(?!\*\/)[^])*\*\/\n)? +private (?!constructor).*\n/gm, '');
  if (/^declare class Shell\b/m.test(types)) throw new Error(`${entry}.ts exposes the shell's inner state`);
  return `// Made from ${entry}.ts by \`npm run api\`.\n${types}`;
}

/** Makes `tzsh/module` an installed package to the other entries, so that they import its types and do not copy them. */
function installModuleTypes(types: string): void {
  publish(`${WORKING}/package.json`, '{}');
  publish(`${WORKING}/node_modules/tzsh/package.json`, '{ "name": "tzsh" }');
  publish(`${WORKING}/node_modules/tzsh/module.d.ts`, types);
}

function hideNotes(message: { readonly logLevel: string; handled: boolean }): void {
  message.handled = message.logLevel !== 'error';
}

function update(mode: 'check' | 'write'): void {
  emitDeclarations();
  for (const [name, entry] of Object.entries(ENTRIES)) {
    const [file, types] = [`api/${name}.d.ts`, rollUp(name, entry)];
    if (name === 'module') installModuleTypes(types);
    if (mode === 'write') publish(file, types);
    if (holds(file, types)) continue;
    spawnSync('diff', ['-u', file, '-'], { input: types, stdio: ['pipe', 'inherit', 'inherit'] });
    console.error(`${file} is out of date. If the change only adds to the API, run \`npm run api\`.`);
    process.exitCode = 1;
  }
}

update(process.argv.includes('--check') ? 'check' : 'write');
