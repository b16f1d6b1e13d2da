// C prototypes, as a manual page writes them.
import { BuiltinError } from 'tzsh/module';
import type { CResult } from './library.ts';

/** A type that is a number. */
export type CNumber = Exclude<CResult, 'void' | 'string'>;

/** How an operand is passed: by value, or as the name of a parameter that the function may write to. */
export type Passing =
  | { readonly by: 'value'; readonly type: CNumber | 'string' }
  | { readonly by: 'reference'; readonly type: CNumber }
  | { readonly by: 'buffer'; readonly size: number };

/** A function's name and types. */
export interface Prototype {
  readonly name: string;
  readonly result: CResult;
  readonly operands: readonly Passing[];
}

const LARGEST_BUFFER = 1 << 26;
const SPELLINGS: Readonly<Record<Exclude<CResult, 'pointer' | 'string'>, string>> = {
  void: 'void',
  int8: 'char,signed char,int8_t',
  uint8: 'unsigned char,uint8_t,bool',
  int16: 'short,int16_t',
  uint16: 'unsigned short,uint16_t',
  int32: 'int,signed,signed int,int32_t,pid_t',
  uint32: 'unsigned,unsigned int,uint32_t,uid_t,gid_t,mode_t,useconds_t',
  int64: 'long,long long,int64_t,ssize_t,off_t,time_t,intptr_t',
  uint64: 'unsigned long,unsigned long long,uint64_t,size_t,uintptr_t',
  float: 'float',
  double: 'double',
};

function typeNamed(words: readonly string[]): CNumber | 'void' | undefined {
  const spelling = words.join(' ').replace(/(?<=short|long) int$/, '');
  const types = Object.keys(SPELLINGS) as (keyof typeof SPELLINGS)[];
  return types.find((type) => SPELLINGS[type].split(',').includes(spelling));
}

function wordsOf(text: string): string[] {
  return text.split(/\s+/).filter((word) => !['', 'const', 'restrict', 'extern'].includes(word));
}

function unknownType(text: string): never {
  throw new BuiltinError(`unknown type: ${text.trim()}`);
}

function parseResult(text: string): CResult {
  const [base, ...stars] = text.split('*');
  if (stars.length === 0) return typeNamed(wordsOf(base)) ?? unknownType(text);
  return stars.length === 1 && wordsOf(base).join(' ') === 'char' ? 'string' : 'pointer';
}

function parseOperand(text: string): Passing {
  if (text.trim() === '...') throw new BuiltinError('a function with a variable number of arguments cannot be called');
  const size = Number(/^\s*char(?:\s+\w+)?\s*\[(\d+)\]\s*$/.exec(text)?.[1]);
  if (size > LARGEST_BUFFER) throw new BuiltinError(`buffer too large: ${text.trim()}`);
  if (size > 0) return { by: 'buffer', size };
  if (!/^[\w\s*]+$/.test(text)) unknownType(text);
  const [base, ...stars] = text.split('*');
  const words = wordsOf(base);
  if (stars.length === 0) {
    // The last word may be the argument's name. `long double` is a type that cannot be passed.
    const type = typeNamed(words) ?? (words.includes('double', 1) ? undefined : typeNamed(words.slice(0, -1)));
    return type === undefined || type === 'void' ? unknownType(text) : { by: 'value', type };
  }
  const target = stars.length === 1 ? typeNamed(words) : undefined;
  if (target === undefined || target === 'void') return { by: 'value', type: 'pointer' };
  return words.includes('char') ? { by: 'value', type: 'string' } : { by: 'reference', type: target };
}

/** Reads a prototype such as `double frexp(double x, int *exponent)`. */
export function parsePrototype(text: string): Prototype {
  const found = /^([\w\s*]*[\s*])(\w+)\s*\(([^()]*)\)\s*;?\s*$/.exec(text);
  if (found === null) throw new BuiltinError(`bad prototype: ${text}`);
  const [, result, name, list] = found;
  const operands = /^\s*(?:void)?\s*$/.test(list) ? [] : list.split(',').map(parseOperand);
  return { name, result: parseResult(result), operands };
}
