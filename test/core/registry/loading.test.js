import test from 'ava';
import { fails, prints, root } from '../../support/shell.js';

const code = (body) => `import * as t from 'tzsh/module';\n${body}`;
const saying = (text) =>
  code(`export default { builtins: { say: t.builtin({}, ({ out }) => out.write(${text} + '\\n')) } }`);
const manifest = (fields) => JSON.stringify({ name: 'm', type: 'module', tzsh: { api: 1, ...fields } });
const loads = (t, files, stdout) => prints(t, 'module_path=($PWD); zmodload m; say', stdout, { files });

test('a TypeScript file loads', loads, { 'm.ts': saying('(1 as number)') }, '1\n');
test(
  'a CommonJS file loads',
  loads,
  { 'm.cjs': "module.exports = { builtins: { say: require('tzsh/module').builtin({}, () => console.log('c')) } }" },
  'c\n',
);

test(
  'a package uses its own files, and libraries of both kinds',
  loads,
  {
    'm/package.json': manifest(),
    'm/index.ts': `import own from './own.ts'; import old from 'old'; import modern from 'modern';${saying('own + old() + modern()')}`,
    'm/own.ts': "export default 'a'",
    'm/node_modules/old/index.js': "delete process.env.DEBUG; module.exports = () => 'b'",
    'm/node_modules/modern/package.json': '{"type": "module", "exports": "./main.js"}',
    'm/node_modules/modern/main.js': "export default () => 'c'",
  },
  'abc\n',
);

test(
  'a module imports one that it depends on, which then cannot be unloaded',
  prints,
  'module_path=($PWD); zmodload m; say; zmodload -u n 2>&1; zmodload -u m n',
  'n\nzsh:zmodload:1: module n is in use by another module and cannot be unloaded\n',
  {
    files: {
      'm/package.json': manifest({ dependencies: ['n'] }),
      'm/index.ts': `import { word } from 'n';${saying('word')}`,
      'n.ts': "export const word = 'n'; export default {}",
    },
  },
);

test('a global npm package loads', prints, 'zmodload m; say', 'g\n', {
  files: {
    '.npmrc': 'prefix=~/npm\n',
    'npm/lib/node_modules/m/package.json': manifest(),
    'npm/lib/node_modules/m/index.js': saying("'g'"),
  },
});

test(
  'the working directory is not searched',
  fails,
  "module_path=(''); zmodload m",
  "zsh:1: failed to load module `m': not found in module_path or among global npm packages\n",
  {
    files: { 'm.ts': saying('1'), 'node_modules/m/package.json': manifest(), 'node_modules/m/index.js': saying('1') },
  },
);

test(
  'loading again reads the file again',
  prints,
  'module_path=($PWD); zmodload m; say; cp n.ts m.ts; zmodload -u m; zmodload m; say',
  '1\n2\n',
  {
    files: { 'm.ts': saying('1'), 'n.ts': saying('2') },
  },
);

test(
  'loading and unloading leaks no descriptor',
  prints,
  'module_path=($PWD); cycle() { zmodload m zsh/stat; zmodload -u m zsh/stat; open=(/proc/$$/fd/*) }; cycle; first=$#open; repeat 20 cycle; repeat 1000 { zmodload zsh/stat; zmodload -u zsh/stat }; cycle; print $(( $#open - first ))',
  '0\n',
  {
    files: { 'm.ts': code("export default { setUp(shell) { shell.descriptors.keep(t.sys.open('/dev/null', {})) } }") },
  },
);

/** Loading fails in one line, and leaves nothing behind. */
function refuses(t, files, cause) {
  const script = 'module_path=($PWD); zmodload m; print $? ${+modules[m]} ${+builtins[say]}; cd /';
  fails(t, script, `zsh:1: failed to load module ${cause}\n`, { files, stdout: '1 0 0\n', status: 0 });
}

const withSay = (fields) =>
  code(`export default { ...${fields}, builtins: { say: t.builtin({}, () => 0), ...(${fields}).builtins } }`);

test('a malformed manifest is refused', refuses, { 'm/package.json': '{' }, "`m': package.json is not valid JSON");
test(
  'another version of the API is refused',
  refuses,
  { 'm/package.json': manifest({ api: 2 }) },
  "`m': it was written for version 2 of tzsh/module, and this shell has version 1",
);
test('a syntax error is placed', refuses, { 'm.ts': '\nlet = = 1' }, '`m\': m.ts:2: Unexpected "="');
test('an exception gives its first line', refuses, { 'm.ts': "throw new Error('boom\\nmore')" }, "`m': boom");
test('a missing library is named', refuses, { 'm.ts': "import 'absent'" }, "`m': Cannot find module 'absent'");
test(
  'a missing dependency is named',
  refuses,
  { 'm/package.json': manifest({ dependencies: ['n'] }), 'm/index.js': '' },
  "`n': not found in module_path or among global npm packages (needed by `m')",
);
test(
  'a cycle is refused',
  refuses,
  {
    'm/package.json': manifest({ dependencies: ['n'] }),
    'm/index.js': '',
    'n/package.json': manifest({ dependencies: ['m'] }),
    'n/index.js': '',
  },
  "`m': circular dependencies (needed by `n')",
);
test(
  'a clash adds nothing',
  refuses,
  { 'm.ts': withSay('{ builtins: { print: t.builtin({}, () => 0) } }') },
  "`m': cannot add `b:print': builtin already exists",
);
test(
  'a bad name adds nothing',
  refuses,
  { 'm.ts': withSay("{ parameters: { 'a b': t.scalarParameter({ get: () => '' }) } }") },
  "`m': cannot add `p:a b': not an identifier",
);
test('a misspelt field is named', refuses, { 'm.ts': withSay('{ hook: {} }') }, "`m': defineModule takes no `hook'");
test(
  'a failed set-up takes its hooks back',
  refuses,
  { 'm.ts': withSay("{ setUp(shell) { shell.hooks.add('chpwd', () => console.log('moved')); throw 'no' } }") },
  "`m': no",
);
test(
  'a top-level await is refused',
  refuses,
  { 'm.ts': 'await 1; export default {}' },
  "`m': m.ts:1: cannot await: a module must be synchronous",
);

test(
  'a missing addon is named',
  prints,
  'module_path=($PWD); print -r ${"$(zmodload m 2>&1)"/$PWD}',
  "zsh:1: failed to load module `m': its addon is not built: there is no /build/Release/x.node\n",
  {
    files: { 'm.ts': code("t.loadAddon('x')") },
  },
);

/** A builtin with this body fails, and the script goes on. */
function faults(t, body, message) {
  const files = {
    'm.ts': code(`import fs from 'node:fs'; export default { builtins: { b: t.builtin({}, ${body}) } }`),
  };
  fails(t, 'module_path=($PWD); zmodload m; b; print $?', `zsh:b:1: ${message}\n`, { files, stdout: '1\n', status: 0 });
}

test('an exception fails only its command', faults, '() => null.x', "Cannot read properties of null (reading 'x')");
test(
  'an async builtin is an error',
  faults,
  'async () => {}',
  'cannot wait for a promise: a module must be synchronous',
);
test(
  'a timer is an error',
  faults,
  '() => setTimeout(() => {})',
  'setTimeout cannot be used in a module: the shell has no event loop',
);
test(
  'a callback is an error',
  faults,
  "() => fs.stat('.', () => {})",
  'fs.stat cannot be used in a module: the shell has no event loop (use statSync)',
);

test(
  "console and process.env are the shell's",
  prints,
  'module_path=($PWD); zmodload m; export A=é; print "<$(b)>"; b >/dev/null',
  '<é>\n',
  {
    files: { 'm.ts': code('export default { builtins: { b: t.builtin({}, () => console.log(process.env.A)) } }') },
  },
);

// V8 refuses a code cache without a word, and the shell is then merely slow.
test(
  'the code caches of the core and of a bundled module fit the running shell',
  loads,
  {
    'm.ts': `import fs from 'node:fs'; import vm from 'node:vm';
      const read = (name) => fs.readFileSync(${JSON.stringify(root)} + name);
      const firstPart = (file) => {
        const start = file.indexOf(10) + 1;
        return file.subarray(start, start + JSON.parse(file.toString('latin1', 2, start))[0]);
      };
      const isRefused = (name, pick) => {
        const source = pick(read(name + '.cjs')).toString('latin1');
        return new vm.Script(source, { cachedData: pick(read(name + '.cache')) }).cachedDataRejected;
      };
      ${saying("[isRefused('dist/core', firstPart), isRefused('modules/zutil/dist/index', (file) => file)]")}`,
  },
  'false,false\n',
);
