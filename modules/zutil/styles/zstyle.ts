import { builtin, type BuiltinCall, BuiltinError, type OperandRange } from 'tzsh/module';
import { type Definition, lookUpStyle, stylesOf } from './table.ts';

/** One way of calling `zstyle`. It gets the operands after its option. */
interface Form {
  readonly operands: OperandRange;
  run(call: BuiltinCall): number;
}

function isTrue(value: string): boolean {
  return value === 'true' || value === 'yes' || value === 'on' || value === '1';
}

function define({ shell, operands }: BuiltinCall, value: 'words' | 'code'): number {
  const [source, name, ...values] = operands;
  shell.processes.separate();
  const pattern = shell.patterns.compile(source);
  if (pattern === undefined) throw new BuiltinError(`invalid pattern: ${source}`);
  const code = value === 'code' ? shell.code.compile(values.join(' '), 'style') : undefined;
  if (value === 'code' && code === undefined) return 1;
  stylesOf(shell).define(name, { source, pattern, values, code });
  return 0;
}

function remove({ shell, operands: [pattern, ...names] }: BuiltinCall): number {
  const styles = stylesOf(shell);
  shell.processes.separate();
  if (pattern === undefined) styles.clear();
  for (const name of names.length > 0 ? names : styles.names()) styles.remove(name, pattern);
  return 0;
}

function quoted({ shell }: BuiltinCall, words: readonly string[]): string {
  return words.map((word) => ` ${shell.quoting.quote(word)}`).join('');
}

function list(call: BuiltinCall): number {
  const { shell, out } = call;
  const styles = stylesOf(shell);
  for (const name of styles.names()) {
    out.write(`${shell.quoting.quote(name)}\n`);
    for (const { source, values, code } of styles.definitionsOf(name)) {
      out.write(`${(code ? '(eval)' : '').padEnd(8)}${source}${quoted(call, values)}\n`);
    }
  }
  return 0;
}

function listAsCommands(call: BuiltinCall): number {
  const { shell, out, operands } = call;
  const styles = stylesOf(shell);
  const filter = shell.patterns.compile(operands[0] ?? '*');
  const names = styles.names().filter((name) => operands.length < 2 || name === operands[1]);
  if (filter === undefined || (operands.length === 2 && names.length === 0)) return 1;
  for (const name of names) {
    for (const { source, values, code } of styles.definitionsOf(name)) {
      if (filter.matches(source)) out.write(`zstyle${code ? ' -e' : ''}${quoted(call, [source, name, ...values])}\n`);
    }
  }
  return 0;
}

function retrieve({ shell, operands: [array, pattern, name] }: BuiltinCall): number {
  const styles = stylesOf(shell);
  const definitionFor = (style: string): Definition | undefined =>
    styles.definitionsOf(style).find(({ source }) => source === pattern);
  if (name !== undefined) {
    shell.parameters.set(array, definitionFor(name)?.values ?? []);
    return definitionFor(name) === undefined ? 1 : 0;
  }
  const sources = (): string[] =>
    styles.names().flatMap((style) => styles.definitionsOf(style).map(({ source }) => source));
  shell.parameters.set(array, pattern === undefined ? [...new Set(sources())] : styles.names().filter(definitionFor));
  return 0;
}

function valuesFor({ shell, operands }: BuiltinCall): readonly string[] | undefined {
  return lookUpStyle(shell, operands[0], operands[1]);
}

function getString(call: BuiltinCall): number {
  const values = valuesFor(call) ?? [];
  call.shell.parameters.set(call.operands[2], values.length === 1 ? values[0] : values.join(call.operands[3] ?? ' '));
  return values.length > 0 ? 0 : 1;
}

function getBoolean(call: BuiltinCall): number {
  const values = valuesFor(call);
  const isOn = values?.length === 1 && isTrue(values[0]);
  call.shell.parameters.set(call.operands[2], isOn ? 'yes' : 'no');
  return isOn ? 0 : 1;
}

function getArray(call: BuiltinCall): number {
  const values = valuesFor(call);
  call.shell.parameters.set(call.operands[2], values ?? []);
  return values === undefined ? 1 : 0;
}

function test(call: BuiltinCall, statuses: { readonly unset: number; readonly empty: number }): number {
  const values = valuesFor(call);
  if (values === undefined) return statuses.unset;
  if (values.length === 0) return statuses.empty;
  const { operands } = call;
  const holds = operands.length === 2 ? isTrue(values[0]) : values.some((value) => operands.includes(value, 2));
  return holds ? 0 : 1;
}

function match(call: BuiltinCall): number {
  const values = valuesFor(call);
  const pattern = values && call.shell.patterns.compile(call.operands[2]);
  return pattern && values.some((value) => pattern.test(value)) ? 0 : 1;
}

const plainDefinition: Form = { operands: [2, Infinity], run: (call) => define(call, 'words') };

const forms = new Map<string, Form>([
  ['-', plainDefinition],
  ['--', plainDefinition],
  ['-e', { operands: [2, Infinity], run: (call) => define(call, 'code') }],
  ['-d', { operands: [0, Infinity], run: remove }],
  ['-L', { operands: [0, 2], run: listAsCommands }],
  ['-g', { operands: [1, 3], run: retrieve }],
  ['-q', { operands: [2, 2], run: ({ shell, operands }) => (stylesOf(shell).find(operands[0], operands[1]) ? 0 : 1) }],
  ['-s', { operands: [3, 4], run: getString }],
  ['-b', { operands: [3, 3], run: getBoolean }],
  ['-a', { operands: [3, 3], run: getArray }],
  ['-t', { operands: [2, Infinity], run: (call) => test(call, { unset: 2, empty: 1 }) }],
  ['-T', { operands: [2, Infinity], run: (call) => test(call, { unset: 0, empty: 0 }) }],
  ['-m', { operands: [3, 3], run: match }],
]);

function takeForm(operands: string[]): Form {
  const option = operands[0];
  if (!option.startsWith('-')) return plainDefinition;
  const form = forms.get(option);
  if (form === undefined) throw new BuiltinError(`invalid ${option.length > 2 ? 'argument' : 'option'}: ${option}`);
  operands.shift();
  return form;
}

/** Defines, lists and looks up styles. */
export const zstyle = builtin({}, (call) => {
  const { operands } = call;
  if (operands.length === 0) return list(call);
  const form = takeForm(operands);
  if (operands.length < form.operands[0]) throw new BuiltinError('not enough arguments');
  if (operands.length > form.operands[1]) throw new BuiltinError('too many arguments');
  return form.run(call);
});
