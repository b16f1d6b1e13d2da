// The generator of `erand48(3)`. A seed is written as three 16-bit words in hex, the least significant first.
import { Float, type MathFunctionFeature, type ModuleShell, textMathFunction } from 'tzsh/module';
import { calls } from './addon.ts';

const MULTIPLIER = 0x5_deec_e66dn;
const INCREMENT = 0xbn;
const BITS = 48;

function swapWords(digits: string): string {
  return digits.slice(8, 12) + digits.slice(4, 8) + digits.slice(0, 4);
}

function freshSeed(shell: ModuleShell): bigint {
  shell.processes.separate();
  return [0n, 16n, 32n].reduce((seed, shift) => seed | (BigInt(calls.rand() & 0xffff) << shift), 0n);
}

function advance(seed: bigint): bigint {
  return BigInt.asUintN(BITS, seed * MULTIPLIER + INCREMENT);
}

function advanceNamed(shell: ModuleShell, name: string): bigint {
  const digits = shell.parameters.get(name) ?? '';
  const seed = advance(/^[\da-f]{12}/i.test(digits) ? BigInt(`0x${swapWords(digits)}`) : freshSeed(shell));
  shell.parameters.set(name, swapWords(seed.toString(16).padStart(12, '0')));
  return seed;
}

export const rand48: MathFunctionFeature = textMathFunction({}, ({ shell, text }) => {
  const seed = text === '' ? advance(freshSeed(shell)) : advanceNamed(shell, text);
  return new Float(Number(seed) / 2 ** BITS);
});
