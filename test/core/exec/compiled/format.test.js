import test from 'ava';
import { fails, prints } from '../../../support/shell.js';

const word = (value) => Buffer.from(Uint32Array.of(value).buffer);

// Built by hand from the format's description, so that a change to the writer cannot hide a change to the reader.
function versionOneFile(name, reading, text) {
  return Buffer.concat([
    Buffer.from('tzsh-zwc'),
    ...[1, 0, 1].map(word),
    Buffer.from('5.9.999.3'.padEnd(28, '\0')),
    ...[0, name.length, reading.length, text.length].map(word),
    Buffer.from(name + reading + text),
  ]);
}

const compiled = versionOneFile('s', '[["aliases"],[],["command say","print stored"]]', 'say word');
const writtenByZsh = Buffer.from('\x07\x06\x05\x04\0\0\0\u00005.9'.padEnd(200, '\0'), 'latin1');

test('a file of format 1 opens', prints, 'source ./s.zwc', 'stored word\n', { files: { 's.zwc': compiled } });

test(
  'a file that was cut short is reported, and its source runs',
  fails,
  'source ./s',
  'zsh:1: ./s.zwc: invalid description: s\n',
  { files: { s: 'print source', 's.zwc': compiled.subarray(0, -2) }, stdout: 'source\n', status: 0 },
);

test(
  'files that zsh wrote are passed over for their sources',
  prints,
  'source ./s; fpath=(lib); autoload f g; f; fpath=(lib.zwc); g',
  's\nf\ng\n',
  {
    files: {
      s: 'print s',
      'lib/f': 'print f',
      'lib/g': 'print g',
      's.zwc': writtenByZsh,
      'lib/f.zwc': writtenByZsh,
      'lib.zwc': writtenByZsh,
    },
  },
);

test(
  '-t names the zsh that wrote a file',
  fails,
  'zcompile -t s',
  'zsh:zcompile:1: zwc file has wrong version (zsh-5.9): s.zwc\n',
  {
    files: { 's.zwc': writtenByZsh },
  },
);
