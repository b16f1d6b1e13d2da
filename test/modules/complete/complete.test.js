import test from 'ava';
import { completes } from '../../support/completion.js';
import { openTerminal } from '../../support/terminal.js';

const widget = (body, files) => ({
  rc: `finish() { ${body} }; zle -C finish complete-word finish; bindkey '^I' finish`,
  files,
});

test('Tab inserts what is shared, then lists, then goes through the matches', completes, widget('compadd start stay'), [
  ['x s\t', '> x sta█'],
  ['x sta\t', '> x sta█', 'start  stay'],
  ['x sta\t\t\t', '> x stay█', 'start  stay'],
]);

test(
  'a match specification fills in parts',
  completes,
  widget(`compadd -M 'r:|.=* m:{a-z}={A-Z}' Comp.unix Comp.sys`),
  [['x c.u\t', '> x Comp.unix █']],
);

test(
  'compset passes over a prefix, and a blank removes a suffix',
  completes,
  widget(`compset -P '*,'; compadd -qS , two`),
  [
    ['x one,t\t', '> x one,two,█'],
    ['x one,t\t y', '> x one,two y█'],
  ],
);

test(
  'awkward names are inserted quoted and listed harmlessly',
  completes,
  widget('compadd -f -- f*', { 'f1\nx': '', 'f2\x1b[2J': '', "f3'$(x)": '' }),
  [
    ['x f1\t', "> x f1$'\\n'x █"],
    ['x f3\t', "> x f3\\'\\$\\(x\\) █"],
    ['x f\t', '> x f█', "f1$'\\n'x       f2$'\\033'\\[2J  f3\\'\\$\\(x\\)"],
  ],
);

test('an interrupted function leaves the line as it was', async (t) => {
  const terminal = await openTerminal(t, widget('compadd word; print -n busy; while :; do :; done'));
  terminal.type('echo w\t');
  await terminal.until(/busy/);
  terminal.type('\x03');
  await terminal.until(() => {
    terminal.type('\x0c');
    return !terminal.text.includes('busy');
  });
  await terminal.shows('> echo w█');
});

test('a dynamic directory name is a subscript', completes, widget('compadd -S "" $compstate[context]'), [
  ['x ~[s\t', '> x ~[subscript█'],
  ['x ~[s]\x02\t', '> x ~[subscript█]'],
]);

test('a suffix is no part of what matches share', completes, widget(`compadd -S / -M 'r:|/=* r:|=*' old new`), [
  ['x \t', '> x █', 'new  old'],
]);

test('fillers count towards LISTMAX', completes, widget('compadd -V gaps -E 3; compadd a b; compstate[list_max]=5'), [
  ['x \t', '> x', 'zsh: do you wish to see all 5 possibilities (2 lines)? █'],
]);

test(
  'list_lines counts the marks of files where they cost a column',
  completes,
  widget(
    'compadd -f -- $PREFIX*; compstate[insert]= compstate[list]=; compadd -x $compstate[list_lines]; compstate[list]=list\\ messages',
    {
      ...Object.fromEntries([1, 2, 3].map((n) => [`a${'x'.repeat(16)}${n}`, ''])),
      ...Object.fromEntries([1, 2, 3].map((n) => [`b${'x'.repeat(16)}${n}/file`, ''])),
      ...Object.fromEntries([1, 2, 3].map((n) => [`c${n}/file`, ''])),
    },
  ),
  [
    ['x a\t', '> x a█', '1'],
    ['x b\t', '> x b█', '2'],
    ['x c\t', '> x c█', '1'],
  ],
);

test('a list wipes out what a widget printed on the line', completes, widget('print -n ...; compadd a b'), [
  ['x \t', '> x █', 'a  b'],
]);

test('a function may unset compstate[vared]', completes, widget("unset 'compstate[vared]' && compadd done"), [
  ['x \t', '> x done █'],
]);

test(
  'the unambiguous string ends with the closing quote',
  completes,
  widget('compadd ab ac; compadd -x $compstate[unambiguous]'),
  [['x "a"\t', '> x "a█"', '"a"', 'ab  ac']],
);
