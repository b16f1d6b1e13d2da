// zsh/datetime: the time now, and times to and from text.
import {
  arrayParameter,
  builtin,
  type BuiltinCall,
  BuiltinError,
  defineModule,
  floatParameter,
  formatTime,
  integerParameter,
  loadAddon,
  sys,
  warn,
} from 'tzsh/module';

interface Calls {
  parse(format: string, text: string): { seconds: number; complete: boolean } | undefined;
}

const calls = loadAddon<Calls>('datetime');
const OPTIONS = { n: 'flag', q: 'flag', r: 'flag', s: 'value' } as const;
const NANOSECONDS = 1e9;
/** As in zsh, a format that gives more than this many times its own length is taken for a mistake. */
const MOST_GROWTH = 64;
const TOO_LARGE = 2 ** 64;

type Call = BuiltinCall<typeof OPTIONS>;

function decimal(text: string): number {
  if (!/^\s*[-+]?\d+$/.test(text)) throw new BuiltinError(`${text}: invalid decimal number`);
  const number = Number(text);
  if (Math.abs(number) >= TOO_LARGE) throw new BuiltinError(`${text}: ${sys.errorText(sys.errno.ERANGE)}`);
  return number;
}

function instantOf({ operands }: Call): sys.Instant {
  if (operands.length === 1) return sys.now();
  const seconds = decimal(operands[1]);
  const nanoseconds = operands.length > 2 ? decimal(operands[2]) : 0;
  if (nanoseconds < 0 || nanoseconds >= NANOSECONDS) throw new BuiltinError(`${operands[2]}: invalid nanosecond value`);
  return { seconds, nanoseconds };
}

function format(call: Call): number {
  const { shell, options, operands } = call;
  const { seconds, nanoseconds } = instantOf(call);
  const text = formatTime(operands[0], seconds, nanoseconds);
  if (text === undefined) throw new BuiltinError(`${operands[1] ?? seconds}: unable to convert to time`);
  if (text.length > MOST_GROWTH * operands[0].length)
    throw new BuiltinError(`bad/unsupported format: '${operands[0]}'`);
  if (options.s === undefined) call.out.write(options.n ? text : `${text}\n`);
  else shell.parameters.set(options.s, text);
  return 0;
}

function parse(call: Call): number {
  const { shell, options, operands } = call;
  if (operands.length < 2) throw new BuiltinError('timestring expected');
  const time = calls.parse(operands[0], operands[1]);
  if (time === undefined) return options.q ? 1 : warn(call, 'format not matched');
  if (!time.complete && !options.q) warn(call, 'warning: input string not completely matched');
  if (options.s === undefined) call.out.write(`${time.seconds}${options.n ? '' : '\n'}`);
  else shell.parameters.setNumber(options.s, time.seconds);
  return 0;
}

const strftime = builtin({ options: OPTIONS, operands: [1, 3] }, (call) => {
  const { r: reverse, s: name } = call.options;
  if (name !== undefined && !call.shell.parameters.isName(name)) throw new BuiltinError(`not an identifier: ${name}`);
  // Unlike the rest of the shell, this follows a `TZ` that is not exported.
  return sys.inTimeZone(call.shell.parameters.get('TZ'), () => (reverse ? parse(call) : format(call)));
});

export default defineModule({
  strings: 'bytes',
  undoable: true,
  builtins: { strftime },
  parameters: {
    EPOCHSECONDS: integerParameter({ get: () => sys.now().seconds }),
    EPOCHREALTIME: floatParameter({
      get() {
        const { seconds, nanoseconds } = sys.now();
        return seconds + nanoseconds / NANOSECONDS;
      },
    }),
    epochtime: arrayParameter({
      get() {
        const { seconds, nanoseconds } = sys.now();
        return [`${seconds}`, `${nanoseconds}`];
      },
    }),
  },
});
