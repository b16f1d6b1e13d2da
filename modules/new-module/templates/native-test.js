import test from 'ava';
import { shellWith } from 'tzsh/testing';

const run = shellWith(new URL('..', import.meta.url));

test('it gives the size of a file', (t) => {
  t.deepEqual(run('new-builtin notes', { files: { notes: 'hello' } }), { stdout: '5\n', stderr: '', status: 0 });
});

test('a missing file is an error', (t) => {
  const { stderr, status } = run('new-builtin nothing');
  t.regex(stderr, /no such file or directory: nothing/);
  t.is(status, 1);
});
