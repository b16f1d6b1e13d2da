// Seeded nonsense for each parser. None of it is run.
import test from 'ava';
import { batches, FAULT } from '../support/fuzz.js';
import { run } from '../support/shell.js';
import { openTerminal } from '../support/terminal.js';

/** Gives `command` each text made of `pieces` as `$x`. It may refuse one, but only with an error of the shell's own. */
async function survives(t, command, pieces) {
  const script = `setopt extendedglob; while IFS= read -rd '' x; do eval '${command}' >/dev/null; (( ++count )); done; print $count`;
  for await (const { texts, seed } of batches(
    t,
    [...pieces.split(' '), ' ', '\n', 'a', '1', '\xc3\xa9', '\xff'],
    400,
  )) {
    const { stdout, stderr } = run(t, script, { input: Buffer.from(`${texts.join('\0')}\0`, 'latin1') });
    t.deepEqual({ seed, stdout, faults: stderr.match(FAULT) }, { seed, stdout: `${texts.length}\n`, faults: null });
  }
}

const SYNTAX = `if then elif else fi for in do done while repeat select case esac ;; ;& ; & &! | |& && ( ) (( )) { } always [[ ]] -n =~ ! $( \${ $(( $[ ] \` ' " $' \\ < > << <<- <<< >& <( = += =( # () function coproc time`;

test.serial('shell', survives, ': ${(z)x} ${(Z+cn+)x} ${(Q)x}; functions[f]=$x; functions f', SYNTAX);
test.serial(
  'patterns',
  survives,
  '[[ aa1 = $~x ]]; : ${${:-aé1}//$~x/b} ${(S)${:-aé1}%$~x}',
  '* ? [ ] [^ [:alpha:] ( ) | ~ ^ # ## (#i) (#b) (#m) (#a1) (#c2,3) (#s) (#e) < - > \\',
);
test.serial(
  'arithmetic',
  survives,
  '(( $x ))',
  '+ - * / % ** << >> ( ) ? : , = += ++ && || ^^ ! ~ 0x 2# . e _ [#16] ## # 0 99999999999999999999',
);
test.serial('prompts', survives, ': ${(%)x}', '% %( ) . ? %F %K { } %{ %} %D %< %> < > %[ ] %~ %- %B %v %G %3 #');
test.serial(
  'history files',
  survives,
  'print -rn -- $x >file; HISTSIZE=9; fc -R file; fc -l 1',
  ': ; :0; \\ \x83 1700000000',
);

// vared runs no line that it is given, and with no `$`, `(` or backquote among the keys no widget runs one either.
const EDITOR = `stty raw -echo; path=(); HISTSIZE=9; print -s 'one two'; print -s $'a\\né'
stop() { print survived; exit }; zle -N stop
for map in emacs viins vicmd viopp visual; bindkey -M $map '^^' stop
print ready
while :; do for map in emacs viins; do line='a "b c"'; vared -ehM $map -m vicmd line; done; done`;

const KEYS = [
  ...'\0\x01\x02\x04\x05\x06\x07\x08\t\x0b\x0c\r\x0e\x10\x12\x14\x15\x16\x17\x18\x19\x1f\x7f',
  ...'\x1b\x1b\x1b[]OP?;~\\ "\'2.abcdfipuvwxy/',
  ...'\x1b[A \x1bOD \x1b[3~ \x1b[1;5C \x1b[200~ \x1b[201~ \x1b[?1u \x1b]11;rgb: \x1b]52;c; \x1bP>| \x1bP1+r \x1b\\'.split(
    ' ',
  ),
  ...'\xc3\xa9 \xe6\x97\xa5 \xcc\x81 \xf0\x9f\x98\x80 \xc3 \xf0\x9f \x83 \xff'.split(' '),
];
// Ends a paste, an answer from the terminal, and whatever waits for more keys.
const CALM = '\x1b[201~\x07\x07';

test.serial('terminal input', async (t) => {
  for await (const { texts, seed } of batches(t, KEYS, 60)) {
    const terminal = await openTerminal(t, {
      args: ['-fic', EDITOR],
      ready: /ready/,
      mute: true,
      columns: 20,
      rows: 6,
    });
    terminal.type(Buffer.from(texts.join(`${CALM}\r`), 'latin1'));
    while (!terminal.output.includes('survived')) {
      const seen = terminal.output.length;
      terminal.type(`${CALM}\r\x1e`);
      await terminal.until(() => terminal.output.length > seen);
    }
    t.deepEqual({ seed, faults: terminal.output.match(FAULT) }, { seed, faults: null });
  }
});
