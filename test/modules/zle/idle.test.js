import test from 'ava';
import { openTerminal } from '../../support/terminal.js';

const files = {
  'heap.js': `import { defineModule, mathFunction, sys } from 'tzsh/module';
    const garbage = mathFunction({ operands: [0, 0] }, () => Number(sys.hasMuchGarbage()));
    export default defineModule({ mathFunctions: { garbage } });`,
};

test('garbage is collected while the editor waits, and the line is left alone', async (t) => {
  const rc = `module_path+=(~); zmodload heap
    later() { zle -I; print "then $((garbage()))" }
    zle-line-init() { until ((garbage())); do : {1..2000}; done; LBUFFER="at first $((garbage()))"; sched +1 later }
    zle -N zle-line-init`;
  const terminal = await openTerminal(t, { rc, files });
  await terminal.shows('> at first 1', 'then 0', '> at first 1█');
});
