// What prompt themes and their workers rely on.
import test from 'ava';
import { prints } from '../support/shell.js';
import { openTerminal } from '../support/terminal.js';

test('the right prompt is drawn when it is set by its long name', async (t) => {
  const terminal = await openTerminal(t, { rc: 'RPROMPT=right', columns: 12 });
  await terminal.shows('>     right');
});

test('the editor is active when a prompt is redrawn, but not when it is first expanded', async (t) => {
  const rc = `setopt prompt_subst; functions -M state; PS1='$(( state() ))$seen> '
    state() { zle && seen=active || seen=idle; (( 1 )); }; bindkey '^T' reset-prompt`;
  const terminal = await openTerminal(t, { rc });
  await terminal.shows('1idle>');
  terminal.type('\x14');
  await terminal.shows('1active>');
});

test(
  'a command on a pseudo-terminal has its own $$',
  prints,
  `zmodload zsh/zpty; parent=$$; zpty worker 'print -n $(( $$ != parent ))'; zpty -r worker`,
  '1',
);

test(
  'the end of a replaced coprocess leaves the new one connected',
  prints,
  'coproc cat; old=$!; coproc cat; wait $old; print -p kept; read -p line; print $line',
  'kept\n',
);
