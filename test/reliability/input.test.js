import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { preloading } from '../support/preload.js';
import { prints, run, scratch, start } from '../support/shell.js';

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

test('mixed line ends are named by the errors that they can cause, and CR alone by any', (t) => {
  t.regex(script(t, 'for n in 1\ndo\r\n:\ndone\n').stderr, /do\^M\nzsh: script has CRLF at the end of some/);
  t.notRegex(script(t, ': <<END\nHost: a\r\nEND\ncd missing\n').stderr, /CRLF/);
  t.regex(script(t, 'true\rtrue\r').stderr, /not found.*\nzsh: script has CR line ends/);
});

test('a line that a read error cuts short is not run', (t) => {
  const LD_PRELOAD = preloading(
    t,
    `ssize_t read(int fd, void* bytes, size_t size) {
      const ssize_t count = NEXT(read)(fd, bytes, size);
      if (fd == 0 && count == 0) errno = EIO;
      return fd == 0 && count == 0 ? -1 : count;
    }`,
  );
  const result = start(t, ['-f'], { input: 'print whole\nprint par', env: { LD_PRELOAD } });
  t.deepEqual(result, { stdout: 'whole\n', stderr: 'zsh: read error: Input/output error\n', status: 1 });
});

test('a script that is too large to be read whole starts at its first line', (t) => {
  const cwd = scratch(t, { script: 'print unpacked; exit\n' });
  fs.truncateSync(path.join(cwd, 'script'), 2 ** 29 + 2 ** 20);
  t.deepEqual(start(t, ['-f', 'script'], { cwd }), { stdout: 'unpacked\n', stderr: '', status: 0 });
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

test('scripts and start-up files may have odd names and no final newline', (t) => {
  for (const name of ['-n', 'a b\nc', '*', "it's $(>ran)", 'é☃']) {
    const files = { [`${name}/.zshenv`]: 'print -n read', [`${name}/${name}`]: 'print -r -- " $0"' };
    const cwd = path.join(scratch(t, files), name);
    t.deepEqual(start(t, ['--', name], { cwd }), { stdout: `read ${name}\n`, stderr: '', status: 0 });
  }
});

test(
  'values of the environment that the shell reads as numbers are not evaluated',
  prints,
  '(: $SHLVL $OPTIND $COLUMNS $LINES $HISTSIZE $RANDOM $SECONDS); print -rl -- *(N)',
  '\n',
  {
    env: Object.fromEntries(
      'SHLVL OPTIND COLUMNS LINES HISTSIZE SAVEHIST RANDOM SECONDS FUNCNEST KEYTIMEOUT TMOUT'
        .split(' ')
        .map((name) => [name, 'path[$(>ran)1]']),
    ),
  },
);
