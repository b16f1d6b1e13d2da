// Reading parameters by name.
import {
  type Association,
  associationPairs,
  associationValues,
  type Content,
  isAssociation,
  type Shell,
} from '../../state/index.ts';
import type { Flags } from '../../syntax/word/index.ts';
import type { Words } from '../word/value.ts';

/** Reads a parameter as a scalar or an array. */
export function compileWordsReader({ parameters }: Shell, name: string): () => Words | undefined {
  const binding = parameters.binding(name);
  return () => {
    const content = parameters.read(binding);
    return isAssociation(content) ? associationValues(content) : content;
  };
}

function entriesOf(association: Association, { keys, values }: Flags): readonly string[] {
  if (!keys) return associationValues(association);
  return values ? associationPairs(association) : association.keys();
}

/** All of a parameter's words. Of an association, these are what `(k)` and `(v)` ask for. */
export function wordsOf(content: Content, flags: Flags): Words {
  return isAssociation(content) ? entriesOf(content, flags) : content;
}

/** What an array's name alone stands for under KSH_ARRAYS. */
export function firstElement(shell: Shell, content: Content): string | undefined {
  if (!isAssociation(content)) return typeof content === 'string' ? content : content.at(0);
  return shell.options.emulation === 'ksh' ? content.get('0') : associationValues(content).at(0);
}
