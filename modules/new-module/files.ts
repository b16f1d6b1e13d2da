// The files of a new package.
import fs from 'node:fs';
import { apiVersion } from 'tzsh/module';

/** What to write. */
export interface Plan {
  readonly name: string;
  readonly builtin: string;
  readonly kind: 'plain' | 'native';
  /** Where tzsh is installed. */
  readonly root: string;
}

const COMPILER_OPTIONS = {
  target: 'es2023',
  lib: ['es2023'],
  module: 'preserve',
  moduleResolution: 'bundler',
  types: ['node'],
  strict: true,
  noEmit: true,
  allowImportingTsExtensions: true,
};

function json(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}

/** It depends on the tzsh that wrote it, by its path, and on the versions of tools that that tzsh is built with. */
function manifest({ name, kind, root }: Plan): object {
  const own = JSON.parse(fs.readFileSync(`${root}/package.json`, 'utf8'));
  const versions: Record<string, string> = { ...own.dependencies, ...own.devDependencies };
  const depending = (...names: string[]): object => Object.fromEntries(names.map((tool) => [tool, versions[tool]]));
  return {
    name,
    version: '0.1.0',
    description: 'A module for tzsh',
    keywords: ['tzsh-module'],
    type: 'module',
    main: 'index.ts',
    tzsh: { api: apiVersion },
    scripts: { test: 'tsc && ava' },
    ...(kind === 'native' && { dependencies: depending('node-addon-api') }),
    devDependencies: { ...depending('@types/node', 'ava', 'typescript'), tzsh: `file:${root}` },
  };
}

/** The command that tries the new builtin. */
export function trial({ builtin, kind }: Plan): string {
  return `${builtin} ${kind === 'native' ? '/etc/passwd' : 'world'}`;
}

function readme(plan: Plan): string {
  const usage = [`npm install -g ${plan.name}`, `zmodload ${plan.name}`, trial(plan)];
  return [`# ${plan.name}`, '', 'A module for tzsh.', '', '```zsh', ...usage, '```', ''].join('\n');
}

/** The content of each file, by its path in the package. */
export function filesOf(plan: Plan): Record<string, string> {
  const { builtin, kind, root } = plan;
  const template = (file: string): string =>
    fs.readFileSync(`${root}/modules/new-module/templates/${file}`, 'utf8').replaceAll('new-builtin', builtin);
  return {
    'package.json': json(manifest(plan)),
    'tsconfig.json': json({ compilerOptions: COMPILER_OPTIONS }),
    '.gitignore': 'node_modules/\nbuild/\n',
    'README.md': readme(plan),
    'index.ts': template(`${kind}.ts`),
    'test/index.test.js': template(`${kind}-test.js`),
    ...(kind === 'native' && {
      'addon.cc': template('addon.cc'),
      'binding.gyp': template('addon.gyp'),
      // A copy, so that the package builds wherever it is installed.
      'tzsh.h': fs.readFileSync(`${root}/native/include/tzsh.h`, 'utf8'),
    }),
  };
}
