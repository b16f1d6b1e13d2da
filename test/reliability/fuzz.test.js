// Seeded nonsense for each parser. None of it is run. FUZZ_SEED and FUZZ_RUNS make a longer or a different search.
import test from 'ava';
import fc from 'fast-check';
import { run } from '../support/shell.js';

const settings = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 400) };

/** Gives `command` each text made of `pieces` as `$x`. It may refuse one, but only with an error of the shell's own. */
function survives(t, command, pieces) {
  const piece = fc.constantFrom(...pieces.split(' '), ' ', '\n', 'a', '1', '\xc3\xa9', '\xff');
  const texts = fc.sample(fc.array(piece, { maxLength: 12 }), settings).map((parts) => `${parts.join('')}\0`);
  const script = `setopt extendedglob; while IFS= read -rd '' x; do eval '${command}' >/dev/null; (( ++count )); done; print $count`;
  const { stdout, stderr } = run(t, script, { input: Buffer.from(texts.join(''), 'latin1') });
  t.deepEqual(stderr.match(/.*(internal error|too deeply|value is too large).*/g), null);
  t.is(stdout, `${texts.length}\n`);
}

const SYNTAX = `if then fi for in do done case esac ;; ; & | && ( ) (( )) { } [[ ]] $( \${ $(( \` ' " $' \\ < > << <( = =( # () function`;

test('commands', survives, 'functions[f]=$x; functions f', SYNTAX);
test('words', survives, ': ${(z)x} ${(Q)x}', SYNTAX);
test(
  'patterns',
  survives,
  '[[ aa1 = $~x ]]',
  '* ? [ ] [^ [:alpha:] ( ) | ~ ^ # ## (#i) (#b) (#a1) (#c2,3) (#s) < - > \\',
);
test(
  'arithmetic',
  survives,
  '(( $x ))',
  '+ - * / % ** << ( ) ? : , = += ++ && ! ~ 0x 2# . e [#16] ## 0 99999999999999999999',
);
test('prompts', survives, ': ${(%)x}', '% %( ) . ? %F %K { } %{ %} %D %< %> < > %[ ] %~ %- %B %v %G %3');
test('history files', survives, 'print -rn -- $x >file; HISTSIZE=9; fc -R file; fc -l 1', ': ; :0; \\ \x83 1700000000');
