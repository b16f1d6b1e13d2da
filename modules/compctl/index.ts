// zsh/compctl: definitions of what to complete, and the matches for the standard completion widgets.
import { builtin, defineModule } from 'tzsh/module';
import { requireCompletion, setDefaultCompleter } from 'tzsh/zsh/complete';
import { compctl } from './compctl.ts';
import { completeWord } from './contexts.ts';
import { Search } from './search.ts';

const compcall = builtin({ options: { T: 'flag', D: 'flag' }, operands: [0, 0] }, ({ shell, options }) => {
  const search = new Search(shell, requireCompletion(), '');
  return Number(search.completeLine({ first: options.T ?? false, fallback: options.D ?? false }));
});

export default defineModule({
  strings: 'bytes',
  builtins: { compcall, compctl },
  setUp(shell) {
    setDefaultCompleter(shell, (completion) => completeWord(shell, completion));
  },
});
