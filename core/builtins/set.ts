// `set`: options, the positional parameters, and arrays.
import { Flow, OptionSwitch, type Shell } from '../state/index.ts';
import * as sys from '../sys/index.ts';
import { builtin, type BuiltinCall, warn } from './define.ts';
import { changeLetterOption, changeNamedOption, describeOptionState, optionStates } from './setopt.ts';
import { listParameters } from './typeset/index.ts';

type Sign = '-' | '+';

/** What the flags ask for besides changes of options. */
interface Request {
  sort?: Sign;
  array?: { readonly sign: Sign; readonly name: string | undefined };
  /** Whether the options were ended on purpose, which lets `set` empty the positional parameters. */
  ended?: boolean;
  /** The status, if nothing is left to do. */
  status?: number;
}

/** As POSIX asks of a special builtin, a bad option stops the script. */
function refuse(call: BuiltinCall, request: Request, complaint: string | undefined): void {
  if (complaint === undefined) return;
  request.status = warn(call, complaint);
  call.shell.flow = Flow.Error;
}

function listOptions({ shell, out }: BuiltinCall, sign: Sign): number {
  for (const state of optionStates(shell)) {
    out.write(sign === '-' ? describeOptionState(state) : `set ${state.on ? '-' : '+'}o ${state.spelling}\n`);
  }
  return 0;
}

function readCluster(call: BuiltinCall, word: string, request: Request): void {
  const { shell, operands } = call;
  const sign = word[0] === '-' ? '-' : '+';
  request.ended = word.length === 1;
  for (let at = 1; at < word.length && !request.ended && request.status === undefined; at++) {
    const letter = word[at];
    if (letter === 'o' || letter === 'A') {
      const name = word.slice(at + 1) || operands.shift();
      if (letter === 'A') request.array = { sign, name };
      else if (name === undefined) request.status = listOptions(call, sign);
      else refuse(call, request, changeNamedOption(shell, name, sign === '-'));
      request.ended = letter === 'A' && !shell.options.kshArrays;
      return;
    }
    if (letter === '-') request.ended = true;
    else if (letter === 's') request.sort = sign;
    else refuse(call, request, changeLetterOption(shell, letter, sign === '-'));
  }
}

function readRequest(call: BuiltinCall): Request {
  const { operands } = call;
  const request: Request = {};
  while (!request.ended && request.status === undefined && /^[-+]/.test(operands[0] ?? '')) {
    readCluster(call, operands.splice(0, 1)[0], request);
  }
  return request;
}

function assignArray(shell: Shell, name: string, sign: Sign, values: string[]): void {
  const old = sign === '+' ? shell.parameters.getArray(name) : undefined;
  shell.parameters.set(name, old === undefined ? values : [...values, ...old.slice(values.length)]);
}

/** `set` */
export const set = builtin({ keeps: 'both', special: true, undoable: true }, (call) => {
  const { shell, operands } = call;
  if (operands.length === 0) return listParameters(call, 'values', 'all');
  if (operands.length === 1 && operands[0] === '+') return listParameters(call, 'names', 'all');
  if (operands[0] === '-' && shell.options.emulation !== 'zsh') {
    shell.service(OptionSwitch).force('verbose', false);
    shell.service(OptionSwitch).force('xtrace', false);
    if (operands.length === 1) return 0;
  }
  const { status, sort, array, ended } = readRequest(call);
  if (status !== undefined) return status;
  if (sort !== undefined) operands.sort(sort === '-' ? sys.collate : (one, other) => sys.collate(other, one));
  if (array === undefined) {
    if (ended || operands.length > 0) shell.parameters.positional = operands;
  } else if (array.name === undefined) return listParameters(call, array.sign === '-' ? 'values' : 'names', 'arrays');
  else assignArray(shell, array.name, array.sign, operands);
  return 0;
});
