// Key sequences as `bindkey` writes them.
import type { ModuleShell } from 'tzsh/module';
import type { Binding } from '../api.ts';

const META = 0x80;
const DELETE = 0x7f;
const SPACE = 0x20;

function spellKey(byte: number): string {
  if (byte >= META) return `\\M-${spellKey(byte - META)}`;
  const isControl = byte < SPACE || byte === DELETE;
  const character = String.fromCharCode(isControl ? byte ^ 0x40 : byte);
  return `${isControl ? '^' : ''}${character === '\\' || character === '^' ? '\\' : ''}${character}`;
}

/** A key sequence in double quotes, which the shell and then `bindkey` read back as the same keys. */
export function quoteKeys(keys: string): string {
  const spelt = Array.from(keys, (key) => spellKey(key.charCodeAt(0))).join('');
  // A backslash is doubled only where the shell would take it for a quote.
  return `"${spelt.replace(/\\(?=[\\"$`]|$)|["$`]/g, '\\$&')}"`;
}

/** What a key is bound to, for a person to read. */
export function describeBinding(shell: ModuleShell, binding: Binding): string {
  return typeof binding === 'string' ? shell.quoting.visible(binding) : quoteKeys(binding.keys);
}
