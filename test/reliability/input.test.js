import test from 'ava';
import { prints, run, start } from '../support/shell.js';

const script = (t, content) => start(t, ['-f', 'script'], { files: { script: content }, encoding: 'latin1' });

test('a byte-order mark is skipped in a script, a start-up file and standard input', (t) => {
  const text = '\ufeffprint ok';
  t.is(script(t, text).stdout, 'ok\n');
  t.is(start(t, ['-c', ':'], { files: { '.zshenv': text } }).stdout, 'ok\n');
  t.is(start(t, ['-f'], { input: text }).stdout, 'ok\n');
});

test('a carriage return stays part of its word, and the first error names the cause', (t) => {
  t.deepEqual(script(t, 'print a\r\n\r\n\r\n'), {
    stdout: 'a\r\n',
    stderr:
      'script:2: command not found: ^M\nzsh: script has CRLF line ends: save it with LF\nscript:3: command not found: ^M\n',
    status: 127,
  });
});

test('a syntax error names CRLF too, and other files are not blamed', (t) => {
  const files = { dos: 'if true; then\r\n:\r\nfi\r\n', quiet: '# nothing\r\n' };
  t.regex(run(t, 'source ./dos', { files }).stderr, /parse error.*\nzsh: .\/dos has CRLF line ends/);
  t.notRegex(run(t, 'source ./quiet; cd missing', { files }).stderr, /CRLF/);
});

test('the error in a UTF-16 script names the cause', (t) => {
  t.regex(script(t, Buffer.from('\ufeffprint ok\n', 'utf16le')).stderr, /script is in UTF-16: save it as UTF-8\n/);
});

test('Latin-1 and invalid bytes pass through', (t) => {
  t.is(script(t, Buffer.from('print -r caf\xe9 \xff\x83', 'latin1')).stdout, 'caf\xe9 \xff\x83\n');
});

test('a line of a million bytes is read', (t) => {
  t.is(script(t, `x=${'a'.repeat(1e6)}; print $#x`).stdout, '1000000\n');
});

test(
  'names and values that look like code stay data',
  prints,
  'for f in *; do x=$f; : $x $V ${x:t}; done; print -rl -- *',
  '$(>ran)\n',
  {
    files: { '$(>ran)': '' },
    env: { V: '`>ran`', 'BASH_FUNC_f%%': '() { :; }; >ran', NODE_OPTIONS: '--require=./missing' },
  },
);
