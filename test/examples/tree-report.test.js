import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { root, scratch, start } from '../support/shell.js';

const report = (t, args, cwd) =>
  start(t, ['-f', path.join(root, 'examples/tree-report.zsh'), ...args], { cwd, env: { TZ: 'UTC' } });

test('the largest and the newest files are listed', (t) => {
  const files = { 'tree/big': 'x'.repeat(3 << 20), 'tree/a b/.middle': 'x'.repeat(1536), 'tree/-small': 'x' };
  const cwd = scratch(t, files);
  for (const [day, name] of Object.keys(files).entries()) fs.utimesSync(path.join(cwd, name), 0, day * 86_400);
  const stdout = `3 files, 3.0M

Largest
    3.0M  1970-01-01 00:00  big
    1.5K  1970-01-02 00:00  a b/.middle

Newest
      1B  1970-01-03 00:00  -small
    1.5K  1970-01-02 00:00  a b/.middle
`;
  t.deepEqual(report(t, ['-n', '2', 'tree'], cwd), { stdout, stderr: '', status: 0 });
});

test('an empty folder has nothing to list', (t) => {
  t.deepEqual(report(t, [], scratch(t)), { stdout: '0 files, 0B\n', stderr: '', status: 0 });
});

test('a bad count is refused', (t) => {
  t.deepEqual(report(t, ['-n', 'x'], scratch(t)), {
    stdout: '',
    stderr: 'usage: tree-report.zsh [-n COUNT] [FOLDER]\n',
    status: 2,
  });
});
