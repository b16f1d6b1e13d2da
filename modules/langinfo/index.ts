// zsh/langinfo: the names and formats of the current locale.
import { associationParameter, defineModule, loadAddon } from 'tzsh/module';

interface Calls {
  /** libc's number for each item, by name. */
  readonly items: Readonly<Record<string, number>>;
  get(item: number): string;
}

const calls = loadAddon<Calls>('langinfo');
const items: ReadonlyMap<string, number> = new Map(Object.entries(calls.items));

const langinfo = associationParameter({
  keys: () => items.keys(),
  get(_shell, key) {
    const item = items.get(key);
    return item === undefined ? undefined : calls.get(item);
  },
});

export default defineModule({ strings: 'bytes', undoable: true, parameters: { langinfo } });
