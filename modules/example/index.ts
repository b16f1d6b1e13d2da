// zsh/example: one of each kind of feature, as a pattern for other modules.
import {
  arrayParameter,
  builtin,
  condition,
  defineModule,
  defineState,
  Float,
  type Integer,
  integerParameter,
  mathFunction,
  type Numeric,
  scalarParameter,
  textMathFunction,
  toDouble,
  toInteger,
} from 'tzsh/module';

interface Values {
  integer: Integer;
  text: string;
  list: string[];
}

const valuesOf = defineState((): Values => ({ integer: 42, text: 'example', list: ['example', 'array'] }));

function spaced(words: readonly string[]): string {
  return words.map((word) => ` ${word}`).join('');
}

const example = builtin(
  { options: { f: 'flag', l: 'flag', a: 'flag', g: 'flag', s: 'flag' } },
  ({ shell, name, options, operands, out }) => {
    const values = valuesOf(shell);
    out.write(`Options: ${Object.keys(options).sort().join('')}\n`);
    out.write(`Arguments:${spaced(operands)}\nName: ${name}\n\n`);
    out.write(`Integer Parameter: ${values.integer}\nString Parameter: ${values.text}\n`);
    out.write(`Array Parameter:${spaced(values.list)}\n`);
    values.integer = operands.length;
    values.text = operands[0] ?? '';
    values.list = operands;
    return 0;
  },
);

function add(left: Numeric, right: Numeric): Numeric {
  if (left instanceof Float || right instanceof Float) return new Float(toDouble(left) + toDouble(right));
  return BigInt(toInteger(left)) + BigInt(toInteger(right));
}

export default defineModule({
  strings: 'bytes',
  builtins: { example },
  conditions: {
    ex: condition({ infix: true }, ({ operands }) => operands[0].text() + operands[1].text() === 'example'),
    len: condition({ operands: [1, 2] }, ({ shell, operands }) => {
      const { length } = operands[0].text();
      return length === (operands.length > 1 ? shell.arithmetic.integer(operands[1].text()) : 0);
    }),
  },
  mathFunctions: {
    length: textMathFunction({}, ({ text }) => text.length),
    sum: mathFunction({ operands: [1, Infinity] }, ({ operands }) => operands.reduce(add)),
  },
  parameters: {
    exarr: arrayParameter({
      standing: 'ordinary',
      get: (shell) => valuesOf(shell).list,
      set: (shell, list) => (valuesOf(shell).list = list),
    }),
    exint: integerParameter({
      standing: 'ordinary',
      get: (shell) => valuesOf(shell).integer,
      set: (shell, integer) => (valuesOf(shell).integer = integer),
    }),
    exstr: scalarParameter({
      standing: 'ordinary',
      get: (shell) => valuesOf(shell).text,
      set: (shell, text) => (valuesOf(shell).text = text),
    }),
  },
  wrapFunctions(shell, name, run) {
    if (!name.startsWith('example')) return run();
    const before = shell.options.current.globDots;
    shell.options.set('globdots', true);
    try {
      return run();
    } finally {
      shell.options.set('globdots', before);
    }
  },
  setUp: (shell) => void shell.descriptors.write(1, 'The example module has now been set up.\n'),
  cleanUp: (shell) => void shell.descriptors.write(1, 'Thank you for using the example module.  Have a nice day.\n'),
});
