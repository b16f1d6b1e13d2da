// Numeric arguments.
import type { LineEditor } from '../editor.ts';
import { FAILED, TRANSPARENT, type WidgetGroup } from './definition.ts';

const UNIVERSAL_FACTOR = 4;
const HIGHEST_BASE = 36;

/** Adds the last key to the number being typed. */
export function digitArgument({ argument, keyboard, count }: LineEditor): number | void {
  const key = String.fromCharCode(keyboard.lastCharacter.charCodeAt(0) & 0x7f);
  const digit = Number.parseInt(key, argument.base) * (count < 0 ? -1 : 1);
  if (Number.isNaN(digit)) return FAILED;
  argument.typed = ((argument.signOnly ? 0 : (argument.typed ?? 0) * argument.base) + digit) | 0;
  argument.signOnly = false;
  argument.continues = true;
}

function negativeArgument({ argument }: LineEditor): number | void {
  if (argument.typed !== undefined) return FAILED;
  argument.typed = -1;
  argument.signOnly = argument.continues = true;
}

function universalArgument({ argument, keyboard }: LineEditor, args: readonly string[]): void {
  if (args.length > 0) return void (argument.value = Number.parseInt(args[0], 10) || 0);
  let typed = '';
  for (let key = keyboard.readByte(); key !== undefined; key = keyboard.readByte()) {
    if (Number.isNaN(Number.parseInt(key, argument.base)) && (key !== '-' || typed !== '')) {
      keyboard.putBack(key);
      break;
    }
    typed += key;
  }
  const number = Number.parseInt(typed, argument.base) || (typed.startsWith('-') ? -1 : 1);
  argument.typed = (typed === '' ? (argument.typed ?? 1) * UNIVERSAL_FACTOR : number) | 0;
  argument.continues = true;
}

function argumentBase({ argument, count }: LineEditor, args: readonly string[]): number | void {
  const base = args.length > 0 ? Number(args[0]) : count;
  if (!(base >= 2 && base <= HIGHEST_BASE)) return FAILED;
  Object.assign(argument, { base, value: undefined, typed: undefined, signOnly: false, continues: true });
}

export const argumentWidgets: WidgetGroup = {
  'digit-argument': { ...TRANSPARENT, run: digitArgument },
  'neg-argument': { ...TRANSPARENT, run: negativeArgument },
  'universal-argument': { ...TRANSPARENT, run: universalArgument },
  'argument-base': { ...TRANSPARENT, run: argumentBase },
};
