// zsh/rlimits: resource limits. The core keeps them, since it applies them to each process that it starts.
import { defineModule } from 'tzsh/module';
import { limit, unlimit } from './limit.ts';
import { ulimit } from './ulimit.ts';

export default defineModule({ strings: 'bytes', undoable: true, builtins: { limit, ulimit, unlimit } });
