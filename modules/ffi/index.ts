// tzsh/ffi: calls to C libraries with no compiler, from scripts and from other modules.
import {
  builtin,
  type BuiltinCall,
  BuiltinError,
  defineModule,
  defineState,
  type ModuleShell,
  type Release,
  warn,
} from 'tzsh/module';
import { featuresFor } from './features.ts';
import { openLibrary } from './library.ts';
import { parsePrototype } from './prototype.ts';

export {
  type CArgument,
  type CInput,
  type CResult,
  type CValues,
  type Library,
  openLibrary,
  readString,
} from './library.ts';

const zffiOptions = { d: 'flag', l: 'value', n: 'value' } as const;

type Call = BuiltinCall<typeof zffiOptions>;

/** The functions that scripts have declared: the words that would declare each again, and how to take it away. */
const declaredIn = defineState(() => new Map<string, { readonly words: string[]; readonly releases: Release[] }>());

function remove(shell: ModuleShell, name: string): boolean {
  for (const release of declaredIn(shell).get(name)?.releases ?? []) release();
  return declaredIn(shell).delete(name);
}

function declare({ shell, options }: Call, text: string): void {
  const prototype = parsePrototype(text);
  const name = options.n ?? prototype.name;
  if (!/^[a-z_]\w*$/i.test(name)) throw new BuiltinError(`not an identifier: ${name}`);
  const { command, math } = featuresFor(openLibrary(options.l), prototype);
  remove(shell, name);
  const releases = [shell.modules.addBuiltin(name, command)];
  const words = [...(options.l === undefined ? [] : ['-l', options.l]), ...(options.n ? ['-n', name] : []), text];
  declaredIn(shell).set(name, { words, releases });
  try {
    if (math !== undefined) releases.push(shell.modules.addMathFunction(name, math));
  } catch (error) {
    remove(shell, name);
    throw error;
  }
}

function list({ shell, out }: Call): void {
  for (const { words } of declaredIn(shell).values()) {
    out.write(`zffi ${words.map((word) => shell.quoting.quote(word)).join(' ')}\n`);
  }
}

const zffi = builtin({ options: zffiOptions }, (call) => {
  const { shell, options, operands } = call;
  if (Object.keys(options).length === 0 && operands.length === 0) return list(call);
  if (operands.length === 0) throw new BuiltinError('not enough arguments');
  if (options.n !== undefined && operands.length > 1) throw new BuiltinError('-n takes a single prototype');
  let status = 0;
  for (const operand of operands) {
    if (!options.d) declare(call, operand);
    else if (!remove(shell, operand)) status = warn(call, `no such function: ${operand}`);
  }
  return status;
});

export default defineModule({ builtins: { zffi } });
