// A subshell that borrows its parent's process must be indistinguishable from one that forks. FUZZ_SEED makes others.
import test from 'ava';
import fc from 'fast-check';
import { run, scratch } from '../../support/shell.js';

const lines = (text) => text.trim().split('\n');

const PRELUDE = String.raw`
unset TZSH_ALWAYS_FORK
zmodload zsh/{parameter,zutil,datetime,mathfunc,rlimits,system,sched,regex,param/private}
s=text a=(1 2 3) RANDOM=7
typeset -A h=(k v l w); integer n=4; float x=1.5; typeset -Z3 z=7; typeset -U u=(a b); typeset -T T t=(p q)
typeset -n r=s; export E=1; readonly R=1
set -- one two
f() { print f }; g() { local s=inner; a+=(g); f }; alias l=ls; alias -g G=cat; alias -s c=cat
hash tool=/bin/true; hash -d top=/; dirs /usr; zstyle :a b c; functions -M twice 1 1 f
trap 'print trapped' USR2; exec 4</dev/null {kept}</dev/null
state() {
  local name
  for name in ${'$'}{(ok)parameters}; do
    [[ $name = (SECONDS|EPOCH*|epochtime|PPID|TTYIDLE|ERRNO|SRANDOM|sysparams|_|[^[:alpha:].]) ]] || typeset -p $name
  done
  print -r -- $* $RANDOM /dev/fd/<0-9> ${'$'}{(%):-%~}; strftime %Z 0
  setopt; alias -L; alias -sL; functions; functions -M; trap; dirs; pwd -P; umask; hash -L; hash -dL
  disable; disable -r; disable -a; disable -f; disable -p; zmodload; zmodload -a; zmodload -d; zstyle -L
  : <&$kept && print open
  limit; sched; emulate; jobs
  [[ é = ? ]] && print multibyte
}
`;

const CHANGES = lines(String.raw`
s=new; s+=more; s[2]=X
a[2]=(x y); a+=(z); a[-1]=()
h[k]=new; h[m]=1; unset 'h[l]'
h=(only one); h+=(and more)
(( n++, x *= 2, fresh = 3, a[1] = 9, h[k] = 2 ))
unset s a h n
unset -m '[tuz]'
typeset -i s; typeset -a n; typeset -L2 z; typeset +U u; typeset -u E
typeset +r R; R=2; readonly s; export a z; typeset +x E
t+=(r); T=x:y; typeset -T NEW new; u+=(a c)
r=through; typeset -n r=a; unset -n r
: ${'$'}{v::=1} ${'$'}{(A)w=a b} ${'$'}{s::=again}
shift; set -- x "$@"; argv[1]=y; 2=z
set -A a q; shift a
read s v <<<'a b'; read -A a <<<'c d'; print -v n 5; printf -v v %s 1
getopts ab: v -ab c; getopts ab: v -ab c
for s in 1 2; do :; done; [[ ab = (a)* && ab =~ (b) ]]
IFS=:; PS1=x; HISTSIZE=5; WORDCHARS=; COLUMNS=7; histchars='@^#'
path=(/nowhere); fpath+=(.); cdpath=(/); HOME=/
LC_ALL=C; TZ=EST5
RANDOM=3; : $RANDOM
typeset -F SECONDS; FUNCNEST=50; OPTIND=3; .ns.name=1
setopt extendedglob nullglob; unsetopt multibyte
emulate ksh
emulate -R sh -c 'sticky() { :; }'
options[shwordsplit]=on; aliases[m]=n; functions[k]='print k'; commands[c]=/c; nameddirs[d]=/usr
f() { print changed }; new() { : }; unfunction g
functions -t f; functions -c g copy; autoload later; functions +M twice; functions -M other
g; () { local -a s; private p=1; typeset -g made=1; setopt localoptions errreturn }
alias l=other m=n; unalias G; unalias -s c
unalias -a; unhash -f f
disable echo; disable -r repeat; disable -a l; disable -f f; disable -p '?'
cd /; cd /usr
pushd -q /; popd -q; dirs -c; dirstack=(/ /)
hash -r; hash -d other=/usr; unhash -d top; hash sh
sh -c 'echo $E'; whence cat; v=/usr; : ~v
umask 077
limit core 0; ulimit -n 200
exec 5>/dev/null 4<&-
exec {named}>/dev/null; print lost >&$named; exec {named}>&-
exec {named}>&1; (exec {named}>&-); print kept >&$named
exec {kept}<&-
exec 2>/dev/null </dev/null
exec {v}</dev/null; unset v
trap 'print bye' EXIT; trap - USR2
TRAPUSR1() { : }
zstyle :a b d; zstyle -e :x y z; zstyle -d :a
zparseopts -D -A h a: ; zformat -f s %a a:b; strftime -s v %Y 0
zmodload zsh/stat; zmodload -u zsh/datetime
zmodload -F zsh/mathfunc -f:sin; zmodload -ab zsh/files zf_rm; zmodload -d a b
zmodload zsh/mapfile zsh/pcre; zmodload -F zsh/langinfo; zmodload -F zsh/langinfo p:langinfo
TERM=xterm; echotc co; : $terminfo[cols]
zmodload zsh/zprof zsh/ksh93; zmodload zsh/absent
sched +100000 :; sched -1
print -z pushed; print -s remembered
eval 's=$(a=(); print in)'; (n=0; cd /)
print piped | read s
v=${'$'}{ s=here; print out }
/bin/sh -c 'exit 3' | /bin/cat; false
exit 3
return 4
: ${'$'}{nothing?}
`);

const FORMS = [
  (body) => `( ${body} )`,
  (body) => `print -r -- "$( ${body} )"`,
  (body) => `{ ${body} } | cat; print $pipestatus`,
  (body) => `/bin/true | { /bin/true; ${body} } | /bin/cat; print $pipestatus`,
  (body) => `print -r -- "$(/bin/sh -c 'exit 2' | { ${body} }; print $pipestatus)"`,
  (body) => `/bin/cat <(${body}); : $sysparams[procsubstpid]`,
  (body) => `( /bin/cat <(/bin/true) - < <(print in); ${body} ) < <(:)`,
  (body) => `( ( ${body} ); print $? $s $a )`,
  (body) => `() { local s=local; ( ${body} ); print $? $s }`,
];

/** Each change comes first in one subshell, where it runs before any fork, and two others follow it. */
function subshells(seed) {
  const change = fc.constantFrom(...CHANGES);
  const choices = fc.sample(fc.tuple(fc.constantFrom(...FORMS), change, change), { seed, numRuns: CHANGES.length });
  return choices.map(([form, ...others], index) =>
    form([CHANGES[index], ...others, 'print -r -- $s $a $n $#'].join('; ')),
  );
}

test('generated subshells leave no trace, and print the same with and without a fork', (t) => {
  const cwd = scratch(t);
  const cases = subshells(Number(process.env.FUZZ_SEED ?? 1));
  const script = cases.map((code) => `{ ${code} } 2>&1; print $? '<state>'; RANDOM=7; state "$@"; print '<case>'`);
  const [borrowed, forked] = [{}, { TZSH_ALWAYS_FORK: '1' }].map((env) => {
    const { stdout, stderr } = run(t, `${PRELUDE}state >/dev/null\n${script.join('\n')}`, { cwd, env });
    t.is(stderr, '');
    return stdout.split('<case>\n').map((text) => text.split('<state>\n'));
  });
  t.is(borrowed.length, cases.length + 1);
  t.regex(forked[0][1], /^typeset -g s=text$/m);
  cases.forEach((code, index) => {
    t.deepEqual(borrowed[index], forked[index], code);
    t.is(borrowed[index][1], forked[0][1], code);
  });
});
