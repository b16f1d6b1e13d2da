import { builtin, defineModule } from 'tzsh/module';

const greet = builtin({ options: { v: 'value' }, operands: [1, 1] }, ({ options, operands, shell, out }) => {
  const text = `hello, ${operands[0]}`;
  if (options.v === undefined) out.write(`${text}\n`);
  else shell.parameters.set(options.v, text);
});

export default defineModule({ builtins: { 'new-builtin': greet } });
