import type { StickyEmulation } from '../commands.ts';
import type { Shell } from '../shell.ts';
import type { EmulationExtent } from './emulations.ts';
import { dropPrivileges } from './privilege.ts';
import type { Emulation, OptionName, Options } from './record.ts';
import { OptionRecords } from './records.ts';

/** What must happen outside the record before an option takes a new value. It returns false to refuse the change. */
export type OptionEffect = (value: boolean) => boolean;

/** The one way to change `shell.options`. To save the options, keep the record. */
export class OptionSwitch {
  private readonly records = new OptionRecords();
  private readonly effects = new Map<OptionName, OptionEffect>();

  constructor(private readonly shell: Shell) {
    this.attach('privileged', (value) => value || dropPrivileges(shell));
    this.attach('sunKeyboardHack', (value) => {
      shell.parameters.set('KEYBOARD_HACK', value ? '`' : '');
      return true;
    });
  }

  /** Has `set` run `effect` for `name`. An option has one effect; `undefined` removes it. */
  attach(name: OptionName, effect: OptionEffect | undefined): void {
    if (effect === undefined) this.effects.delete(name);
    else this.effects.set(name, effect);
  }

  /** Changes an option as `setopt` does. Returns false if it cannot be changed. */
  set(name: OptionName, value: boolean): boolean {
    if (!this.allows(name, value) || this.effects.get(name)?.(value) === false) return false;
    if (value && name === 'vi') this.force('emacs', false);
    if (value && name === 'emacs') this.force('vi', false);
    this.force(name, value);
    return true;
  }

  /** Changes an option with no check and no effect, for the shell's own use. */
  force(name: OptionName, value: boolean): void {
    this.replace(this.records.with(this.shell.options, name, value));
  }

  /** Resets the options to an emulation's defaults. */
  emulate(emulation: Emulation, extent: EmulationExtent): void {
    this.replace(this.records.emulating(this.shell.options, emulation, extent));
  }

  /** Sets the options that a function with a sticky emulation runs under. */
  enterSticky(sticky: StickyEmulation): void {
    this.emulate(sticky.emulation, sticky.extent);
    for (const [name, value] of sticky.changes) this.force(name, value);
  }

  /** Goes back to `saved`, as LOCAL_OPTIONS does. PRIVILEGED stays as it is. */
  restore(saved: Options): void {
    this.replace(this.records.with(saved, 'privileged', this.shell.options.privileged));
  }

  /** Ends a function that was called under `saved`: restores every option under LOCAL_OPTIONS, and a few without it. */
  leaveFunction(saved: Options): void {
    const { options } = this.shell;
    if (options === saved) return;
    if (options.localOptions) return this.restore(saved);
    this.force('xtrace', saved.xtrace);
    this.force('printExitValue', saved.printExitValue);
    this.force('localOptions', saved.localOptions);
    this.force('localLoops', saved.localLoops);
    this.force('warnNestedVar', saved.warnNestedVar);
  }

  private allows(name: OptionName, value: boolean): boolean {
    const { options } = this.shell;
    switch (name) {
      case 'interactive':
      case 'shinStdin':
      case 'singleCommand':
        return options[name] === value;
      case 'exec':
        return value || !options.interactive;
      case 'zle':
        return !value || options.interactive;
      default:
        return true;
    }
  }

  private replace(options: Options): void {
    const { shell } = this;
    if (options === shell.options) return;
    shell.journal.remember(shell, 'options');
    shell.options = options;
  }
}

/** Whether two sticky emulations are the same, so that a call from one to the other changes no options. */
export function sameStickyEmulation(one: StickyEmulation | undefined, other: StickyEmulation | undefined): boolean {
  if (one === other) return true;
  if (one === undefined || other === undefined) return false;
  if (one.emulation !== other.emulation || one.extent !== other.extent) return false;
  if (one.changes.size !== other.changes.size) return false;
  return [...one.changes].every(([name, value]) => other.changes.get(name) === value);
}
