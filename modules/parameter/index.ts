// zsh/parameter: the shell's own tables, as parameters.
import { defineModule } from 'tzsh/module';
import { historyParameters } from './history.ts';
import { jobParameters } from './jobs.ts';
import { stackParameters } from './stack.ts';
import { stateParameters } from './state.ts';
import { tableParameters } from './tables.ts';
import { userParameters } from './users.ts';

export default defineModule({
  strings: 'bytes',
  undoable: true,
  parameters: {
    ...tableParameters,
    ...stateParameters,
    ...stackParameters,
    ...jobParameters,
    ...historyParameters,
    ...userParameters,
  },
});
