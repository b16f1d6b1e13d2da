// `syserror` and `$errnos`.
import { arrayParameter, builtin, defineState, sys } from 'tzsh/module';
import { calls } from './addon.ts';
import { checkName } from './arguments.ts';

const UNKNOWN_NAME = 2;

const errorNames = defineState(() => calls.errorNames().map((name, index) => name || `E${index + 1}`));

export const errnos = arrayParameter({ undoable: true, get: errorNames });

export const syserror = builtin(
  { options: { e: 'value', p: 'value' }, operands: [0, 1], undoable: true },
  ({ shell, options, operands }) => {
    checkName(shell, options.e);
    const word = operands.at(0) ?? `${sys.lastError()}`;
    const isNumber = /^\d*$/.test(word);
    const number = isNumber ? Number(word) : errorNames(shell).indexOf(word) + 1;
    if (!isNumber && number === 0) return UNKNOWN_NAME;
    const message = (options.p ?? '') + sys.strerror(number);
    if (options.e === undefined) shell.descriptors.write(2, `${message}\n`);
    else shell.parameters.set(options.e, message);
    return 0;
  },
);
