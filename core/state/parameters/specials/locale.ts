// The parameters that choose the locale.
import * as sys from '../../../sys/index.ts';
import type { Shell } from '../../shell.ts';
import type { SpecialDefinition } from '../lifecycle.ts';
import { scalarIn, StoredCell } from './cell.ts';

const CATEGORIES = ['LC_COLLATE', 'LC_CTYPE', 'LC_MESSAGES', 'LC_NUMERIC', 'LC_TIME'] as const;

/** Keeps the process's locale in step with `LC_ALL`, the other `LC_` parameters and `LANG`, in that order of rank. */
export class LocaleParameters {
  readonly definitions: Record<string, SpecialDefinition> = {};
  private readonly cells = new Map<string, StoredCell<string>>();
  /** What was last asked for; undefined while the environment is still being read. */
  private applied: string | undefined = undefined;

  constructor(shell: Shell) {
    for (const name of ['LANG', 'LC_ALL', ...CATEGORIES]) {
      const cell = new StoredCell<string>(shell.journal, '', () => this.applied === undefined || this.apply());
      this.cells.set(name, cell);
      this.definitions[name] = scalarIn(cell);
    }
  }

  /** Sets the locale from the parameters, now and whenever one of them changes. */
  apply(): void {
    const all = this.value('LC_ALL');
    const general = all || this.value('LANG') || 'C';
    const particular = CATEGORIES.map((category) => (all === '' ? this.value(category) : ''));
    const wanted = `${general};${particular.join(';')}`;
    if (wanted === this.applied) return;
    this.applied = wanted;
    sys.setLocale('LC_ALL', general);
    for (const [index, name] of particular.entries()) if (name !== '') sys.setLocale(CATEGORIES[index], name);
  }

  private value(name: string): string {
    return this.cells.get(name)?.get() ?? '';
  }
}
