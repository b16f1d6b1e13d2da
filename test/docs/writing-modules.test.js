// Runs the guide's examples: its `ts` blocks are files, and its `console` blocks are commands with what they print.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { install, runTool } from '../support/package.js';
import { prints, root, scratch, start } from '../support/shell.js';

const guide = fs.readFileSync(path.join(root, 'docs/writing-modules.md'), 'utf8');
const blocks = (kind) =>
  Array.from(guide.matchAll(new RegExp(`^\`\`\`${kind}\n([^]*?)^\`\`\``, 'gm')), (found) => found[1]);
const files = Object.fromEntries(blocks('ts').map((code) => [/^\/\/ (.*)/.exec(code)[1], code]));

for (const session of blocks('console')) {
  const module = /zmodload (\w+)/.exec(session)[1];
  test(`the example ${module} does as shown`, (t) => {
    const cwd = scratch(t, files);
    if (guide.includes(`--new-module ${module} --native`)) {
      start(t, ['--new-module', module, '--native'], { cwd });
      install(path.join(cwd, module));
      runTool(path.join(cwd, module), 'tsc');
      t.regex(runTool(path.join(cwd, module), 'ava', '--tap'), /^# pass 2$/m);
    }
    const script = Array.from(session.matchAll(/^% (.*)/gm), (found) => found[1]).join('\n');
    prints(t, script, session.replaceAll(/^% .*\n/gm, ''), { cwd, env: { PATH: `${root}/bin:${process.env.PATH}` } });
  });
}

test('a new package passes its tests, and the examples fit the published types', (t) => {
  const cwd = scratch(t);
  start(t, ['--new-module', 'hello'], { cwd });
  const folder = path.join(cwd, 'hello');
  for (const [name, code] of Object.entries(files)) fs.writeFileSync(path.join(folder, path.basename(name)), code);
  install(folder);
  t.is(runTool(folder, 'tsc'), '');
  t.regex(runTool(folder, 'ava', '--tap'), /^# pass 2$/m);
});
