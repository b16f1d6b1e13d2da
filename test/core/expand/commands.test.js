import test from 'ava';
import { shows } from '../../support/fields.js';

test(
  'output loses its last newlines, and is split unless quoted',
  shows,
  "show $(print 'a b\\n\\nc\\n\\n') \"$(print 'a\\n\\n')\" x$(print ' ')y",
  '6<a><b><c><a><x><y>\n',
);

test(
  'a file can be read without a command',
  shows,
  'print \'one two\' >f1; show $(<f1) "$(<f1)"',
  '3<one><two><one two>\n',
);

test(
  'a process substitution can stand within a word',
  shows,
  'f() { cat ${1#x=} }; f x=<(print in); cat =(print file)',
  'in\nfile\n',
);

test(
  'code in braces runs in this shell and loses one newline unless quoted',
  shows,
  'show ${ x=1; print \'a b\\n\' } "${ print c }" $x',
  '3<a b\n><c\n><1>\n',
);

test(
  'under emulation, code in braces loses every last newline',
  shows,
  'emulate ksh; show "${ print \'a\\n\\n\' ; }"',
  '1<a>\n',
);

test(
  'code after a bar gives a REPLY of its own',
  shows,
  "REPLY=outer; show ${| local y=1; REPLY=$'inner\\n' } $REPLY ${+y}",
  '3<inner\n><outer><0>\n',
);

test(
  'code can name the parameter that holds its result',
  shows,
  'show ${{a} a=(1 2 3) } "${{a[2]} a[2]=two }"',
  '4<1><2><3><two>\n',
);
