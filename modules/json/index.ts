// tzsh/json: JSON to and from parameters. It uses nothing that a third party's module could not.
import {
  builtin,
  type BuiltinCall,
  BuiltinError,
  defineModule,
  type ModuleShell,
  sys,
  toBytes,
  toDouble,
  toText,
} from 'tzsh/module';
import { parsePath, pick, picksMany } from './path.ts';
import { type Json, JsonError, parseJson, printJson } from './values.ts';

const BAD_INPUT = 2;
const readingOptions = {
  a: 'value',
  A: 'value',
  f: 'value',
  j: 'flag',
  k: 'flag',
  s: 'value',
  t: 'flag',
  v: 'value',
} as const;

type ReadingCall = BuiltinCall<typeof readingOptions>;

function parse(text: string): Json {
  try {
    return parseJson(text.replace(/^\ufeff/, ''));
  } catch (error) {
    throw error instanceof JsonError ? new BuiltinError(`bad JSON: ${error.message}`, BAD_INPUT) : error;
  }
}

function readInput({ shell, options }: ReadingCall): string {
  if (options.s !== undefined) return options.s;
  const bytes =
    options.f === undefined ? shell.using('bytes').descriptors.readAll(0) : sys.readFile(toBytes(options.f));
  if (typeof bytes === 'string') return toText(bytes);
  throw new BuiltinError(`${sys.errorText(bytes)}: ${options.f ?? 'standard input'}`, BAD_INPUT);
}

function keysOf(value: Json): Json[] {
  if (value.type === 'array') return value.items.map((_, index) => ({ type: 'number', text: `${index}` }));
  if (value.type === 'object') return Array.from(value.members.keys(), (text) => ({ type: 'string', text }));
  throw new BuiltinError(`expected an array or an object, found ${value.type}`, BAD_INPUT);
}

/** Stores or prints what the path found. With `isList`, `value` is an array of the several things that it did. */
function deliver({ shell, options, out }: ReadingCall, value: Json, isList: boolean): void {
  const show = (item: Json): string => {
    if (options.t) return item.type;
    return item.type === 'string' && !options.j ? item.text : printJson(item);
  };
  if (options.a !== undefined) {
    if (value.type !== 'array') throw new BuiltinError(`expected an array, found ${value.type}`, BAD_INPUT);
    shell.parameters.set(options.a, value.items.map(show));
  } else if (options.A !== undefined) {
    if (value.type !== 'object') throw new BuiltinError(`expected an object, found ${value.type}`, BAD_INPUT);
    shell.parameters.setAssociation(
      options.A,
      Array.from(value.members, ([key, member]) => [key, show(member)]),
    );
  } else if (options.v !== undefined) {
    shell.parameters.set(options.v, show(value));
  } else {
    for (const item of isList && value.type === 'array' ? value.items : [value]) out.write(`${show(item)}\n`);
  }
}

const fromjson = builtin({ options: readingOptions, operands: [0, 1] }, (call) => {
  const { options, operands } = call;
  if ([options.a, options.A, options.v].filter((name) => name !== undefined).length > 1) {
    throw new BuiltinError('only one of -a, -A and -v allowed', BAD_INPUT);
  }
  if (options.f !== undefined && options.s !== undefined)
    throw new BuiltinError('only one of -f and -s allowed', BAD_INPUT);
  const path = parsePath(operands[0] ?? '.');
  const found = pick(parse(readInput(call)), path);
  if (found === undefined) return 1;
  const items = options.k ? found.flatMap(keysOf) : found;
  const isList = options.k === true || picksMany(path);
  deliver(call, isList ? { type: 'array', items } : items[0], isList);
  return 0;
});

function numberIn({ parameters }: ModuleShell, name: string): Json {
  const value = parameters.getNumber(name) ?? 0;
  if (!Number.isFinite(toDouble(value)))
    throw new BuiltinError(`JSON has no such number: ${toDouble(value)}`, BAD_INPUT);
  return { type: 'number', text: `${typeof value === 'bigint' ? value : toDouble(value)}` };
}

function valueOf(shell: ModuleShell, name: string, convert: (text: string) => Json): Json {
  const { parameters } = shell;
  const type = parameters.typeOf(name);
  if (type === 'integer' || type === 'float') return numberIn(shell, name);
  const elements = parameters.getArray(name);
  if (elements !== undefined) return { type: 'array', items: elements.map(convert) };
  const entries = parameters.getAssociation(name);
  if (entries !== undefined) {
    return { type: 'object', members: new Map(Array.from(entries, ([key, text]) => [key, convert(text)])) };
  }
  const text = parameters.get(name);
  if (text === undefined) throw new BuiltinError(`no such parameter: ${name}`);
  return convert(text);
}

const tojson = builtin(
  { options: { j: 'flag', v: 'value' }, operands: [1, 1] },
  ({ shell, options, operands, out }) => {
    const json = printJson(valueOf(shell, operands[0], options.j ? parse : (text) => ({ type: 'string', text })));
    if (options.v === undefined) out.write(`${json}\n`);
    else shell.parameters.set(options.v, json);
  },
);

export default defineModule({ undoable: true, builtins: { fromjson, tojson } });
