// Cuts the core into parts, so that a shell loads only the code that it uses. The source knows nothing of this: a part
// loads when another first reads one of its exports. core/boot/bundle.ts is the other half.
import fs from 'node:fs';
import path from 'node:path';
import { type Plugin, transformSync } from 'esbuild';
import { PART_PREFIX } from '../../core/boot/bundle.ts';
import { bundle } from './bundles.ts';

/** The files of each part after the first, which has all the rest. The first match counts. */
const LAZY_PARTS = [
  /^core\/builtins\/(?:typeset\/|unset|shift)/,
  /^core\/builtins\/print\//,
  /^core\/builtins\/(?:read\/|getopts)/,
  /^core\/builtins\/(?:set|emulate)/,
  /^core\/builtins\/(?:test|let)/,
  /^core\/builtins\/(?:cd|dirs)/,
  /^core\/builtins\/(?:job|kill|wait|trap|times|ttyctl|umask)/,
  /^core\/builtins\/(?:fc\/|zcompile|enable)/,
  /^core\/builtins\/(?!index|define|option-parser|control|source)/,
  /^core\/expand\/glob\//,
  /^core\/expand\/prompt\//,
  /^core\/expand\/modifiers\//,
  /^core\/expand\/subscript\//,
  /^core\/arith\//,
  /^core\/pattern\/(?:machine|visits)/,
  /^core\/syntax\/(?:printer|split)/,
  /^core\/exec\/(?:pipeline|background|substitution|redirections\/)/,
  /^core\/exec\/(?:program|dispatch|path|rm-star|question)/,
  /^core\/exec\/(?:select|time|timing|jobs\/listing)/,
  /^core\/(?:history|interactive)\//,
  /^core\/registry\/zmodload\//,
  /^core\/(?:sdk\/|registry\/(?:loaded-module|loader\/))/,
];

const NAMED_IMPORT = /^(?:import|export) \{([^}]*)\} from '(\.[^']*)'/gm;
const WHOLE_IMPORT = /^(import|export) \*(?: as (\w+))? from '(\.[^']*)'/gm;

function partOf(file: string): number {
  return LAZY_PARTS.findIndex((pattern) => pattern.test(file)) + 1;
}

/** The values that `source` reads from the namespace `alias`. */
function valuesUsed(source: string, alias: string): string[] {
  const use = new RegExp(`\\b${alias}\\.(?!ts\\b)(\\w+)`, 'g');
  const namesIn = (code: string): string[] => Array.from(code.matchAll(use), ([, name]) => name);
  // A name with a capital is a type or a class, and only the compiler can tell which.
  const mayHaveTypes = namesIn(source).some((name) => /^[A-Z]/.test(name));
  return namesIn(mayHaveTypes ? transformSync(source, { loader: 'ts' }).code : source);
}

/** The values that `file` takes from files of other parts. */
function* foreignImports(file: string): Generator<[from: string, names: string[]]> {
  const source = fs.readFileSync(file, 'utf8');
  const resolve = (specifier: string): string => path.join(path.dirname(file), specifier);
  for (const [, list, specifier] of source.matchAll(NAMED_IMPORT)) {
    const names = list
      .replace(/\/\/.*|\/\*[^]*?\*\//g, '')
      .split(',')
      .map((item) => item.trim());
    const values = names.filter((item) => item !== '' && !item.startsWith('type ')).map((item) => item.split(' ')[0]);
    if (partOf(resolve(specifier)) !== partOf(file)) yield [resolve(specifier), values];
  }
  for (const [, verb, alias, specifier] of source.matchAll(WHOLE_IMPORT)) {
    if (partOf(resolve(specifier)) === partOf(file)) continue;
    if (verb === 'export') throw new Error(`${file} must name what it exports from ${specifier}, which loads lazily`);
    yield [resolve(specifier), valuesUsed(source, alias)];
  }
}

/** For each file, the exports that other parts use. */
function findSharedExports(): Map<string, Set<string>> {
  const shared = new Map([['core/main.ts', new Set(['main'])]]);
  const files = fs.readdirSync('core', { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.ts'));
  for (const [from, names] of files.sort().flatMap((name) => [...foreignImports(`core/${name}`)])) {
    shared.set(from, new Set([...(shared.get(from) ?? []), ...names]));
  }
  return shared;
}

/** An export that `file` only passes on from another part is not read until it is used. */
function tableOf(file: string, names: ReadonlySet<string>, alias: string): string {
  const foreign = new Set([...foreignImports(file)].flatMap(([, imported]) => imported));
  const entries = [...names].map((name) =>
    foreign.has(name) ? `get ${name}() { return ${alias}.${name}; }` : `${name}: ${alias}.${name}`,
  );
  return `'${file}': () => ({ ${entries.join()} })`;
}

function entryOf(part: number, shared: ReadonlyMap<string, ReadonlySet<string>>): string {
  const files = [...shared].filter(([file]) => partOf(file) === part);
  const imports = files.map(([file], index) => `import * as file${index} from './${file}';`);
  const tables = files.map(([file, names], index) => tableOf(file, names, `file${index}`));
  return `${imports.join('\n')}\nPART.exports = { ${tables.join(',\n')} };`;
}

function leaveOutOthers(part: number): Plugin {
  return {
    name: 'parts',
    setup: (build) =>
      build.onResolve({ filter: /^\./ }, ({ path: specifier, resolveDir }) => {
        const file = path.relative('.', path.join(resolveDir, specifier));
        return partOf(file) === part ? undefined : { path: `${PART_PREFIX}${partOf(file)}:${file}`, external: true };
      }),
  };
}

/** The code of each part. `define` gives the values of the constants that the core declares. */
export function bundleParts(define: Record<string, string>): Promise<string[]> {
  const shared = findSharedExports();
  const bundlePart = async (part: number): Promise<string> => {
    const code = await bundle(
      { contents: entryOf(part, shared), resolveDir: '.' },
      {
        define,
        plugins: [leaveOutOthers(part)],
        banner: { js: '(function (require, __dirname, CORE_ADDON) { "use strict"; const PART = {};' },
        footer: { js: 'return PART.exports; });' },
      },
    );
    // For `import * as`, esbuild would copy the exports behind getters, which are slow to make and to use.
    return code.replace(/__toESM\((require\("part:[^"]*"\))(?:, 1)?\)/g, '$1');
  };
  return Promise.all(Array.from({ length: LAZY_PARTS.length + 1 }, (_, part) => bundlePart(part)));
}
