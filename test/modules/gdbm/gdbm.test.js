import test from 'ava';
import { fails, prints } from '../../support/shell.js';

const setUp = 'zmodload zsh/db/gdbm; tie() { ztie -d db/gdbm -f file $@ }; ';

test(
  'entries outlast the tie',
  prints,
  setUp +
    "tie db; db=(a 1 b 2); db[$'c\\0']=é; unset 'db[a]'; zuntie db; tie -r db; print -r -- ${(oqkv)db} ${(t)db} $zgdbm_tied; zuntie -u db; print ${+db}",
  "2 \\$\\'c\\\\0\\' b é association-readonly-special db\n0\n",
);

test(
  'the end of a scope closes the file',
  prints,
  setUp +
    '() { local -A db; tie db; db[k]=v }; tie other; print $other[k] $zgdbm_tied; zgdbmpath other; print ${REPLY:t}',
  'v other\nfile\n',
);

test(
  'a local of the same name leaves the file alone',
  prints,
  setUp + 'tie db; db[k]=v; () { local -A db=(x y) }; print ${(kv)db}',
  'k v\n',
);

test(
  'descriptors of the script stay free',
  prints,
  setUp + 'tie db; exec 3>a 4>b; db[k]=v; zuntie db; tie db; print $db[k] *(L0)',
  'v a b\n',
);

test(
  'locked and damaged files',
  fails,
  setUp + 'tie a; tie b; print ${(l:5000::x:)} >bad; ztie -d db/gdbm -f bad c; zuntie c',
  `tie:ztie: error opening database file file (Can't be writer)
zsh:ztie:1: error opening database file bad (Bad magic number)
zsh:zuntie:1: cannot untie c
`,
);
