import test from 'ava';
import { shellWith } from 'tzsh/testing';

const run = shellWith(new URL('..', import.meta.url));

test('it greets', (t) => {
  t.deepEqual(run('new-builtin world'), { stdout: 'hello, world\n', stderr: '', status: 0 });
});

test('-v stores the greeting', (t) => {
  t.is(run('new-builtin -v text world; print -r -- "<$text>"').stdout, '<hello, world>\n');
});
