import test from 'ava';
import { fails, prints } from '../../support/shell.js';

const gives = (t, script, stdout) => prints(t, `zmodload tzsh/ffi; ${script}`, stdout);
const refuses = (t, script, message) => fails(t, `zmodload tzsh/ffi; ${script}`, `zsh:zffi:1: ${message}\n`);

test(
  'a function of numbers is a builtin and a math function',
  gives,
  "zffi -l libm.so.6 'double cbrt(double x);' 'float fabsf(float)'; cbrt -8; print $((cbrt(8) + fabsf(-0.5)))",
  '-2.\n2.5\n',
);
test(
  'integers keep their width and sign',
  gives,
  "zffi 'long long llabs(long long)' 'int atoi(const char *)' 'uint16_t htons(uint16_t)'; llabs -9223372036854775807; atoi -5; htons 255",
  '9223372036854775807\n-5\n65280\n',
);
test(
  'strings go in and come out',
  gives,
  "zffi 'size_t strlen(const char *)' 'char *strchr(const char *, int)'; strlen é; strchr -v s héllo '##l'; strchr a '##z'; print $? $s",
  '2\n1 llo\n',
);
test(
  'a pointer to a number names a parameter',
  gives,
  "zffi 'double frexp(double, int *)'; frexp 12 e; print $e",
  '0.75\n4\n',
);
test(
  'a buffer names a parameter',
  gives,
  "zffi 'char *strcpy(char to[9], const char *)'; strcpy -v r s héllo; print $r $s",
  'héllo héllo\n',
);
test(
  'an address is a number',
  gives,
  "zffi 'void *strdup(const char *)' 'size_t strlen(void *)' 'void free(void *)'; strdup -v p abc; strlen p; free p",
  '3\n',
);
test("C's own output is captured", gives, 'zffi \'int puts(const char *)\'; print "<$(puts -v n hi)>"', '<hi>\n');
test(
  'declarations are listed, renamed and removed',
  gives,
  "zffi -n magnitude 'int abs(int)'; zffi 'int getpid(void)'; zffi -d getpid; zffi; zmodload -u tzsh/ffi; print ${+builtins[magnitude]}",
  "zffi -n magnitude 'int abs(int)'\n0\n",
);
test(
  'a clash in arithmetic leaves no builtin',
  gives,
  "zmodload zsh/mathfunc; zffi 'double sin(double)' 2>&1; print ${+builtins[sin]}",
  'zsh:zffi:1: math function already exists: sin\n0\n',
);

test('a builtin is never replaced', refuses, "zffi 'int kill(pid_t, int)'", 'builtin already exists: kill');
test('a missing library is named', refuses, "zffi -l libnone.so 'int f()'", 'cannot open library: libnone.so');
test('a missing function is named', refuses, "zffi 'int no_such()'", 'undefined symbol: no_such');
test('an unknown type is named', refuses, "zffi 'double fabsl(long double)'", 'unknown type: long double');
test('a bad prototype is refused', refuses, 'zffi abs', 'bad prototype: abs');
