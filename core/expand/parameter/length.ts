// `${#name}` and `${+name}`.
import type { Flags } from '../../syntax/word/index.ts';
import { countCharacters, measure } from '../characters.ts';
import { FieldSeparators, type Separators } from '../separators.ts';
import type { Context } from '../word/context.ts';
import { splitAt } from './joining.ts';
import { compileArgument, type Rule, type Stage } from './stage.ts';

/** `${+name}`. Any operator overrides it. */
export const setTest: Rule = ({ prefixes, operation }) => {
  if (!prefixes.test || operation !== undefined) return undefined;
  return { onText: () => '1', onValue: (value) => (value.isSet ? '1' : '0') };
};

/** Rule 9. */
export const length: Rule = ({ flags, prefixes }, context) => {
  if (!prefixes.length) return undefined;
  const { shell } = context;
  if (flags.count === 'words' || flags.count === 'fields') return summing(compileWordCount(flags, context), () => 0);
  const count = (text: string): number => measure(shell, text, flags.widths);
  if (flags.count === 'characters') {
    const separator = flags.join === undefined ? () => ' ' : compileArgument(flags.join, context);
    return summing(count, () => countCharacters(shell, separator()));
  }
  return {
    onText: (text) => `${count(text)}`,
    // An empty word that quotes have kept counts as one character, as it does in zsh.
    onValue: ({ words, keepsEmpty }) =>
      `${typeof words === 'string' ? count(words) || Number(keepsEmpty) : words.length}`,
  };
};

function summing(count: (text: string) => number, between: () => number): Stage {
  return {
    onText: (text) => `${count(text)}`,
    onValue: ({ list }) => `${list.reduce((sum, word) => sum + count(word), Math.max(list.length - 1, 0) * between())}`,
  };
}

/** `(w)` counts words, and `(W)` the empty ones between separators too. */
function compileWordCount(flags: Flags, context: Context): (text: string) => number {
  if (flags.split !== undefined) {
    const separator = compileArgument(flags.split, context);
    return (text) => {
      const words = splitAt(context, text, separator());
      return flags.count === 'fields'
        ? words.length
        : words.filter((word, index) => word !== '' || index === words.length - 1).length;
    };
  }
  const separators = context.shell.service(FieldSeparators);
  if (flags.count === 'words') return (text) => separators.current.split(text).list.length;
  return (text) => (text === '' ? 0 : 1 + countSeparators(separators.current, text));
}

function countSeparators(separators: Separators, text: string): number {
  let count = 0;
  for (let index = separators.find(text, 0); index < text.length; count++)
    index = separators.find(text, separators.after(text, index));
  return count;
}
