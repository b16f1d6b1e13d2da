import type { ModuleShell } from 'tzsh/module';
import type { KeymapTable } from '../api.ts';
import { standardKeymaps } from './defaults.ts';
import { Keymap } from './keymap.ts';

const SAFE = '.safe';

/** The keymaps of one shell, by name. A keymap may have several. */
export class Keymaps implements KeymapTable {
  selected = 'main';
  /** The style that the VI and EMACS options asked for, when they were last looked at. */
  private optedStyle: string | undefined = undefined;
  private byName = new Map<string, Keymap>();

  constructor(private readonly shell: ModuleShell) {
    this.reset();
  }

  /** The selected keymap, or `.safe` if that has gone. */
  get current(): Keymap {
    return this.byName.get(this.selected) ?? this.byName.get(SAFE) ?? new Keymap();
  }

  /** Whether `main` is vi's insert mode. */
  get isVi(): boolean {
    return this.byName.get('main') === this.byName.get('viins');
  }

  /** Replaces every keymap with the standard ones. */
  reset(): void {
    const { parameters } = this.shell;
    this.byName = new Map();
    for (const [name, keymap] of Object.entries(standardKeymaps(this.shell))) this.link(name, keymap);
    const likesVi = ['VISUAL', 'EDITOR'].some((name) => parameters.get(name)?.includes('vi'));
    this.choose(likesVi ? 'viins' : 'emacs');
  }

  /** Whether the VI or EMACS option has been turned on since `main` was chosen. */
  get lagsOptions(): boolean {
    const { vi, emacs } = this.shell.options.current;
    return (vi || emacs) && this.optedStyle !== (vi ? 'viins' : 'emacs');
  }

  /** Links `main` anew if it does. */
  followOptions(): void {
    if (this.lagsOptions) this.choose((this.optedStyle = this.shell.options.current.vi ? 'viins' : 'emacs'));
  }

  private choose(style: string): void {
    const keymap = this.byName.get(style);
    if (keymap) this.link('main', keymap);
  }

  get(name: string): Keymap | undefined {
    return this.byName.get(name);
  }

  names(): string[] {
    return [...this.byName.keys()].sort();
  }

  /** Gives a keymap a name. False if that name cannot be changed. */
  link(name: string, keymap: Keymap): boolean {
    if (this.byName.get(name) === keymap) return true;
    if (this.byName.has(name) && !this.unlink(name)) return false;
    this.byName.set(name, keymap);
    if (name !== 'main') keymap.primaryName ??= name;
    return true;
  }

  /** Removes a name. False if it cannot be removed. */
  unlink(name: string): boolean {
    if (name === SAFE) return false;
    const keymap = this.byName.get(name);
    this.byName.delete(name);
    if (keymap?.primaryName === name) {
      keymap.primaryName = this.names().find((other) => other !== 'main' && this.byName.get(other) === keymap);
    }
    return true;
  }

  add(owner: ModuleShell, name: string): Keymap {
    const keymap = new Keymap();
    this.link(name, keymap);
    owner.modules.onUnload(() => void (this.byName.get(name) === keymap && this.unlink(name)));
    return keymap;
  }
}
