import test from 'ava';
import { openTerminal } from '../../support/terminal.js';

test('-s hides what is typed at a prompt', async (t) => {
  const terminal = await openTerminal(t);
  terminal.type("read -s 'a?Word: '; echo $a:\r");
  await terminal.shows("> read -s 'a?Word: '; echo $a:", 'Word: █');
  terminal.type('secret\r');
  await terminal.shows("> read -s 'a?Word: '; echo $a:", 'Word: secret:', '> █');
});

test('-q takes one key from the terminal, whatever the input is', async (t) => {
  const terminal = await openTerminal(t);
  terminal.type("read -q '?Go? ' </dev/null; echo $?\r");
  await terminal.shows("> read -q '?Go? ' </dev/null; echo $?", 'Go? █');
  terminal.type('y');
  await terminal.shows("> read -q '?Go? ' </dev/null; echo $?", 'Go? y0', '> █');
});

test('an interrupt puts the modes back', async (t) => {
  const terminal = await openTerminal(t, { rc: 'PROMPT_EOL_MARK=%%' });
  terminal.type("read -sk '?Key: '\r");
  await terminal.shows("> read -sk '?Key: '", 'Key: █');
  terminal.type('\x03');
  await terminal.shows("> read -sk '?Key: '", 'Key: %', '> █');
  terminal.type("read '?Line: '\r");
  await terminal.shows("> read -sk '?Key: '", 'Key: %', "> read '?Line: '", 'Line: █');
  terminal.type('seen');
  await terminal.shows("> read -sk '?Key: '", 'Key: %', "> read '?Line: '", 'Line: seen█');
});

test('in a widget, -k reads through the editor', async (t) => {
  const terminal = await openTerminal(t, { rc: 'w() { read -k2; LBUFFER="<$REPLY>" }; zle -N w; bindkey ^T w' });
  terminal.type('\x14éa');
  await terminal.shows('> <éa>█');
});

test('historywords starts with the line being edited', async (t) => {
  const terminal = await openTerminal(t, { rc: 'w() { BUFFER="$historywords" }; zle -N w; bindkey ^T w' });
  terminal.type(': a\rb c\x14');
  await terminal.shows('> : a', '> c b█ a :');
});
