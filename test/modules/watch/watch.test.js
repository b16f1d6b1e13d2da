import test from 'ava';
import { prints } from '../../support/shell.js';
import { homeWith, typeLines } from '../../support/typing.js';

/** A record of glibc's utmp, whose time is 32 bits wide only on x86. */
function login(user, line, host, time) {
  const wide = process.arch !== 'x64';
  const record = Buffer.alloc(wide ? 400 : 384);
  record.writeInt16LE(7, 0);
  record.write(line, 8);
  record.write(user, 44);
  record.write(host, 76);
  record.writeInt32LE(time, wide ? 344 : 340);
  return record;
}

const ann = login('ann', 'pts/1', 'far.example.org', 86400);
const bob = login('b%b', 'tty2', '', 90000);
const settings = { files: { utmp: Buffer.concat([ann, bob]) }, env: { TZSH_UTMP: 'utmp', TZ: 'UTC' } };

test(
  'log lists who is watched',
  prints,
  "watch=(all); log; watch=('a*@far.*%pts/1' '%pts/9'); log",
  'ann has logged on pts/1 from far.\nb%b has logged on 2 from .\nann has logged on pts/1 from far.\n',
  settings,
);

test(
  'WATCHFMT has times and conditions',
  prints,
  "WATCH=all WATCHFMT='%n %T %D %D{%Y} %(M:from %M:here\\))'; log",
  'ann 0:00 70-01-02 1970 from far.example.org\nb%b 1:00 70-01-02 1970 here)\n',
  settings,
);

test('changes are reported before a prompt', (t) => {
  const home = homeWith(t, "watch=(all) TZSH_UTMP=utmp LOGCHECK=0 WATCHFMT='%n %a'", { utmp: ann, later: bob });
  t.is(typeLines(home, ['cp later utmp', 'true']).stdout, 'ann logged off\nb%b logged on\n');
});
