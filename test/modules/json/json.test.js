import test from 'ava';
import fc from 'fast-check';
import { fails, prints, run } from '../../support/shell.js';

const document =
  '{"id": 12345678901234567890, "2": 1.10, "a b": null, "users": [{"n": "é\\n"}, {"x": [true]}, {"n": "\\ud83d\\ude00"}]}';
const settings = { files: { d: document } };
const gives = (t, script, stdout) => prints(t, `zmodload tzsh/json; ${script}`, stdout, settings);
const refuses = (t, script, message, status = 2) =>
  fails(t, `zmodload tzsh/json; ${script}`, `zsh:${script.split(' ')[0]}:1: ${message}\n`, { ...settings, status });

test('numbers keep their digits', gives, 'fromjson .id <d; fromjson -f d .2', '12345678901234567890\n1.10\n');
test(
  'a path has keys and indices',
  gives,
  `fromjson -f d 'users[-1].n'; fromjson -f d '["a b"]'; fromjson -f d '.users[1]'`,
  '😀\nnull\n{"x":[true]}\n',
);
test(
  '[] picks from every item',
  gives,
  "fromjson -f d -a a '.users[].n'; typeset -p a",
  "typeset -a a=( $'é\\n' 😀 )\n",
);
test('an object fills an association', gives, `fromjson -s '{"a":"1","b":[2]}' -A h; print -r $h[a] $h[b]`, '1 [2]\n');
test(
  '-j, -k and -t give JSON, keys and types',
  gives,
  "fromjson -jf d '.users[0].n'; fromjson -kf d; fromjson -tf d .users",
  '"é\\n"\nid\n2\na b\nusers\narray\n',
);
test('a path that leads nowhere assigns nothing', gives, 'v=old; fromjson -f d -v v .id.x; echo $? $v', '1 old\n');
test(
  'each type of parameter has its JSON',
  gives,
  `s='a"'; integer i=9007199254740993; float f=0.5; a=(1 ''); typeset -A h=(k '[1]'); for p in s i f a h; tojson $p; tojson -j h`,
  '"a\\""\n9007199254740993\n0.5\n["1",""]\n{"k":"[1]"}\n{"k":[1]}\n',
);
test(
  'any bytes survive the round trip',
  gives,
  "s=$'\\xff\\0é'; tojson -v j s; fromjson -s $j -v r; [[ $r == $s ]] && print -r $j",
  '"\\udcff\\u0000é"\n',
);

test('bad JSON is placed', refuses, "fromjson -s $'[1,\\n 2 3]'", "bad JSON: line 2, column 4: expected `,' or `]'");
test('empty input is bad', refuses, 'fromjson', 'bad JSON: line 1, column 1: expected a value (the text is empty)');
test('depth is limited', refuses, 'fromjson -s ${(l:5000::[:)}', 'bad JSON: nested more than 1000 deep');
test('a bad path is refused', refuses, "fromjson -f d '.a[x]'", 'bad path: .a[x]');
test('the value must suit the parameter', refuses, 'fromjson -f d -a a', 'expected an array, found object');
test('a missing file is named', refuses, 'fromjson -f none', 'no such file or directory: none');
test('a missing parameter is named', refuses, 'tojson none', 'no such parameter: none', 1);

test('it reads and prints whatever JSON.stringify writes', (t) => {
  const values = fc.sample(fc.jsonValue({ stringUnit: 'binary' }), { seed: 1, numRuns: 300 });
  const { stdout } = run(t, 'zmodload tzsh/json; fromjson -j "[]"', { input: JSON.stringify(values, undefined, 1) });
  t.is(stdout, values.map((value) => `${JSON.stringify(value)}\n`).join(''));
});

test('a byte-order mark and CRLF are taken', (t) => {
  const files = { d: '\ufeff{\r\n"a": "é"\r\n}\r\n' };
  prints(t, 'zmodload tzsh/json; fromjson -f d .a; fromjson .a <d; fromjson -s "$(<d)" .a', 'é\né\né\n', { files });
});

for (const [content, message] of [
  [Buffer.from('\ufeff[1]', 'utf16le'), 'the text is in UTF-16: save it as UTF-8'],
  [Buffer.from('[1]', 'utf16le').swap16(), 'the text is in UTF-16: save it as UTF-8'],
  [Buffer.from('[\n"caf\xe9"]', 'latin1'), 'line 2, column 5: the text is not UTF-8'],
  ['// note\n1', 'line 1, column 1: expected a value (JSON has no comments)'],
  ['[NaN]', 'line 1, column 2: expected a value (JSON has no NaN or Infinity)'],
  ['-Infinity', 'line 1, column 1: expected a value (JSON has no NaN or Infinity)'],
  ["{'a': 1}", 'line 1, column 2: expected a key (JSON has only double quotes)'],
  ['```json\n1\n```', 'line 1, column 1: expected a value (JSON has no Markdown fence around it)'],
  ['[1, ]', 'line 1, column 5: expected a value (JSON has no comma after the last item)'],
]) {
  test(`${JSON.stringify(content.toString('latin1'))} is refused with its cause`, (t) => {
    fails(t, 'zmodload tzsh/json; fromjson -f d', `zsh:fromjson:1: bad JSON: ${message}\n`, {
      files: { d: content },
      status: 2,
    });
  });
}
