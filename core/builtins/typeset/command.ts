// One run of `typeset` or its kin: which of its many jobs the options call for.
import { tryCompilePattern } from '../../pattern/index.ts';
import { BuiltinError, inHashOrder, type Parameter, ShellError } from '../../state/index.ts';
import { abort, type BuiltinCall, warn } from '../define.ts';
import { manageFunctions } from '../functions.ts';
import { Declarer, type Reach } from './declarer.ts';
import { printAll, printParameter, sortedParameters, type Style } from './listing.ts';
import { ReferenceDeclarer } from './references.ts';
import { hasLetter, type Request } from './request.ts';
import { type Operand, TieDeclarer } from './ties.ts';

/** What sets one member of the family apart. */
export interface Variant {
  /** The option letters that it takes, and those that its name implies. */
  readonly letters: string;
  readonly implied: string;
  /** `-x` does not make it global. */
  readonly alwaysLocal?: boolean;
  /** The word with which it lists under POSIX_BUILTINS. */
  readonly posixWord?: 'export' | 'readonly';
}

const ALLOWED_WITH_FUNCTIONS = 'fgmptTuUkz';
const ALLOWED_WITH_REFERENCES = 'nghHpruP';

/** The index of the `=` that ends an operand's name, or -1. One inside a subscript does not count. */
function indexOfEquals(text: string): number {
  const equals = text.indexOf('=');
  const open = equals < 0 ? -1 : text.indexOf('[');
  return open < 0 || open > equals ? equals : text.indexOf(']=', open) + 1 || equals;
}

function operandAt({ operands, declarations }: BuiltinCall, index: number): Operand {
  const declaration = declarations?.[index];
  if (declaration !== undefined)
    return declaration.append ? { ...declaration, name: `${declaration.name}+` } : declaration;
  const text = operands[index];
  const equals = indexOfEquals(text);
  if (equals === 0) throw new ShellError('bad assignment');
  return equals < 0 ? { name: text, value: undefined } : { name: text.slice(0, equals), value: text.slice(equals + 1) };
}

/** Runs `act` on each operand. An error that is not fatal fails only its own operand. */
function forEachOperand(call: BuiltinCall, request: Request, act: (operand: Operand) => void): number {
  let status = 0;
  for (let index = request.written.count; index < call.operands.length; index++) {
    try {
      act(operandAt(call, index));
    } catch (error) {
      if (!(error instanceof BuiltinError)) throw error;
      status = warn(call, error.message);
    }
  }
  return status;
}

function reachOf({ shell: { options } }: BuiltinCall, variant: Variant, request: Request): Reach {
  if (request.global !== undefined) return request.global === '-' ? 'global' : 'local';
  if (variant.alwaysLocal) return 'local';
  const isPosixReadonly = variant.posixWord === 'readonly' && options.posixBuiltins;
  return request.matching !== undefined ||
    isPosixReadonly ||
    (options.globalExport && (request.sets('x') || request.clears('x')))
    ? 'global'
    : 'local';
}

/** Whether `parameter` has any of the types and attributes that the request mentions, if it mentions any. */
function isMentioned(request: Request, parameter: Parameter): boolean {
  return request.isBare || `${request.on}${request.off}`.split('').some((letter) => hasLetter(parameter, letter));
}

function commandStyle(request: Request): Style {
  return { lead: 'command', values: 'usual', lines: request.layout === 'lines' };
}

function list(call: BuiltinCall, variant: Variant, request: Request): number {
  const posixWord = call.shell.options.posixBuiltins ? variant.posixWord : undefined;
  if (request.layout === undefined) {
    const values = request.written.plus || request.off !== '' ? 'none' : 'usual';
    printAll(call, { lead: request.isBare ? 'words' : undefined, values }, (parameter) =>
      isMentioned(request, parameter),
    );
  } else if (posixWord === undefined) {
    printAll(call, commandStyle(request), (parameter) => isMentioned(request, parameter));
  } else {
    // POSIX has no arrays, so they are listed only when asked for.
    const isWanted = (parameter: Parameter): boolean =>
      hasLetter(parameter, posixWord === 'export' ? 'x' : 'r') &&
      ['a', 'A'].every((letter) => request.sets(letter) || !hasLetter(parameter, letter));
    printAll(call, { lead: posixWord, values: 'usual' }, isWanted);
  }
  return 0;
}

function printNamed(call: BuiltinCall, request: Request, name: string): void {
  const { parameters } = call.shell;
  const parameter = parameters.own(parameters.binding(name));
  if (parameter === undefined || parameter.special?.unlisted) throw new BuiltinError(`no such variable: ${name}`);
  if (parameter.state !== 'unset') printParameter(call, parameter, commandStyle(request));
}

const PARAMETER_BUCKETS = 151;

/** `-m` takes parameters in the order of zsh's own table, whose size depends on how many there are. */
function inTableOrder({ shell }: BuiltinCall, parameters: Parameter[]): Parameter[] {
  const byName = new Map(parameters.map((parameter) => [parameter.name, parameter]));
  const names = new Set([...shell.parameters.all().map(({ name }) => name), ...byName.keys()]);
  return inHashOrder([...names], PARAMETER_BUCKETS).flatMap((name) => byName.get(name) ?? []);
}

function declareMatching(call: BuiltinCall, request: Request, declarer: Declarer, { name, value }: Operand): void {
  const { shell } = call;
  const pattern = tryCompilePattern(shell, name);
  if (pattern === undefined) throw new BuiltinError(`bad pattern : ${name}`);
  const matching = sortedParameters(shell, (each) => pattern.test(each.name));
  for (const parameter of request.matching === '+' ? matching : inTableOrder(call, matching)) {
    if (request.layout !== undefined) {
      if (isMentioned(request, parameter)) printParameter(call, parameter, commandStyle(request));
    } else if (request.matching === '+' && value === undefined) {
      const style: Style = { lead: request.isBare ? 'words' : undefined, values: request.on === '' ? 'none' : 'all' };
      if (isMentioned(request, parameter)) printParameter(call, parameter, style);
    } else if (request.isBare && value === undefined && request.global !== '+') {
      printParameter(call, parameter, { values: 'all' });
    } else {
      declarer.declareBinding(parameter.binding, Array.isArray(value) ? value.slice() : value);
    }
  }
}

/** `typeset -f` is `functions` with fewer options. */
function declareFunctions(call: BuiltinCall, variant: Variant, { written }: Request): number {
  const letters = [...written.signs.keys()];
  if (variant.posixWord === 'export' || letters.some((letter) => !ALLOWED_WITH_FUNCTIONS.includes(letter))) {
    throw new BuiltinError('invalid option(s)');
  }
  const flags = Object.fromEntries(letters.map((letter) => [letter, written.signs.get(letter) === '-']));
  return manageFunctions(
    { ...call, operands: call.operands.slice(written.count) },
    { ...flags, f: flags.f && !written.plus },
  );
}

function checkReferenceOptions(call: BuiltinCall, { written }: Request): number {
  const refused = [...written.signs.keys()].filter((letter) => !ALLOWED_WITH_REFERENCES.includes(letter));
  for (const letter of refused) warn(call, `-${letter} not allowed with -n`);
  return refused.length > 0 ? 1 : 0;
}

function tie(call: BuiltinCall, request: Request, reach: Reach): number {
  if (request.off.includes('T')) abort(call, 'use unset to remove tied variables');
  if (request.matching !== undefined) throw new BuiltinError('incompatible options for -T');
  const operands = call.operands.map((_, index) => operandAt(call, index)).slice(request.written.count);
  // A separator of `=` is not an assignment.
  if (call.operands[request.written.count + 2] === '=') operands[2] = { name: '=', value: undefined };
  new TieDeclarer(call, request, reach).tie(operands);
  return 0;
}

/** Does what `request` asks with the rest of the call's arguments. Returns the status. */
export function runTypeset(call: BuiltinCall, variant: Variant, request: Request): number {
  const { signs, count } = request.written;
  const reach = reachOf(call, variant, request);
  if (count > 0 && signs.has('f')) return declareFunctions(call, variant, request);
  if (request.sets('n') && checkReferenceOptions(call, request) !== 0) return 1;
  if (count === call.operands.length) return list(call, variant, request);
  // POSIX leaves `export -p name` undefined, and other shells export it.
  const prints = request.layout !== undefined && !(variant.posixWord !== undefined && call.shell.options.posixBuiltins);
  if (prints && request.matching === undefined)
    return forEachOperand(call, request, ({ name }) => printNamed(call, request, name));
  if (count > 0 && signs.has('T')) return tie(call, request, reach);
  const declarer = new (request.sets('n') || request.clears('n') ? ReferenceDeclarer : Declarer)(call, request, reach);
  if (request.matching !== undefined)
    return forEachOperand(call, request, (operand) => declareMatching(call, request, declarer, operand));
  return forEachOperand(call, request, ({ name, value }) => declarer.declare(name, value));
}
