// `functions -M`: shell functions as functions of arithmetic.
import { lastArithmeticValue } from '../arith/index.ts';
import {
  amendedFunction,
  BuiltinError,
  formatNumeric,
  type MathFunction,
  type Numeric,
  type Shell,
  ShellError,
} from '../state/index.ts';
import { quote } from '../syntax/quote.ts';
import { type BuiltinCall, warn } from './define.ts';
import { forEachMatch, forEachOperand, type ListingCall } from './listing.ts';

/** What `functions -M` or `+M` is asked to do. */
export interface MathFunctionRequest {
  readonly adding: boolean;
  readonly patterns: boolean;
  readonly takesText: boolean;
}

type MathCall = ListingCall & Pick<BuiltinCall, 'operands'>;

function callImplementation(shell: Shell, name: string, implementation: string, args: string[]): Numeric {
  const fn = shell.functions.get(implementation);
  if (fn === undefined) throw new ShellError(`no such function: ${implementation}`);
  const { status } = shell;
  shell.evalContext.push('math');
  try {
    shell.interpreter.callFunction(fn.body && fn.name !== name ? amendedFunction(fn, { name }) : fn, args);
  } finally {
    shell.evalContext.pop();
  }
  shell.status = status;
  shell.checkInterrupt();
  return lastArithmeticValue(shell);
}

function readCount(text: string, which: 'min' | 'max'): number {
  if (!(which === 'min' ? /^\d+$/ : /^(?:\d+|-1)$/).test(text)) {
    throw new BuiltinError(`-M: invalid ${which} number of arguments: ${text}`);
  }
  return text === '-1' ? Infinity : Number(text);
}

function define({ shell, operands }: MathCall, { takesText }: MathFunctionRequest): number {
  const [name, , , implementation = name] = operands;
  if (!/^[A-Za-z_\x80-\xff][\w\x80-\xff]*$/.test(name)) throw new BuiltinError(`-M ${name}: bad math function name`);
  const least = operands.length > 1 ? readCount(operands[1], 'min') : Number(takesText);
  const most =
    operands.length > 2 ? readCount(operands[2], 'max') : operands.length > 1 || takesText ? least : Infinity;
  if (most < least) throw new BuiltinError(`-M: invalid max number of arguments: ${operands[2]}`);
  if (takesText && (least !== 1 || most !== 1)) throw new BuiltinError('-Ms: must take a single string argument');
  if (operands.length > 4) throw new BuiltinError('-M: too many arguments');
  const run = (args: string[]): Numeric => callImplementation(shell, name, implementation, args);
  const common = { operands: [least, most], implementation } as const;
  shell.mathFunctions.set(
    name,
    takesText
      ? { ...common, takes: 'text', call: (_shell, text) => run([text]) }
      : { ...common, takes: 'numbers', call: (_shell, values) => run(values.map((value) => formatNumeric(value))) },
  );
  return 0;
}

/** The command that would define `fn` again, without the operands that have their default. */
function definitionText(name: string, { operands: [least, most], implementation = name, takes }: MathFunction): string {
  const operands = [`${least}`, most === Infinity ? '-1' : `${most}`, quote(implementation)];
  const needed = implementation !== name ? 3 : most === Infinity ? (least > 0 ? 2 : 0) : least === most ? 1 : 2;
  return `${['functions', takes === 'text' ? '-Ms' : '-M', name, ...operands.slice(0, needed)].join(' ')}\n`;
}

/** Defines, lists or removes math functions. */
export function manageMathFunctions(call: MathCall, request: MathFunctionRequest): number {
  const { shell, operands, out } = call;
  const defined = new Map([...shell.mathFunctions.enabled].filter(([, fn]) => fn.implementation).toReversed());
  const print = (name: string, fn: MathFunction): void => out.write(definitionText(name, fn));
  if (operands.length === 0) {
    for (const [name, fn] of defined) print(name, fn);
    return 0;
  }
  if (request.patterns) {
    return forEachMatch(call, operands, defined, request.adding ? print : (name) => shell.mathFunctions.delete(name));
  }
  if (request.adding) return define(call, request);
  return forEachOperand(operands, (name) => {
    if (defined.has(name)) shell.mathFunctions.delete(name);
    else if (shell.mathFunctions.get(name)) return warn(call, `+M ${name}: is a library function`);
    return 0;
  });
}
