import * as sys from '../sys/index.ts';
import type { Binding } from './parameters/index.ts';
import type { Shell } from './shell.ts';

/** Follows `$TERM`, and knows what that kind of terminal can do. */
export class TerminalType {
  private key = '';
  private found: sys.Capabilities | undefined = undefined;
  private readonly sequences = new Map<string, string>();
  private readonly term: Binding;
  private readonly folder: Binding;
  private readonly folders: Binding;

  constructor(private readonly shell: Shell) {
    this.term = shell.parameters.binding('TERM');
    this.folder = shell.parameters.binding('TERMINFO');
    this.folders = shell.parameters.binding('TERMINFO_DIRS');
  }

  /** Its description, or undefined for a terminal that the database does not know. */
  get capabilities(): sys.Capabilities | undefined {
    const { parameters } = this.shell;
    const name = parameters.scalarOf(this.term) ?? '';
    const TERMINFO = this.folder.exportedValue;
    const TERMINFO_DIRS = this.folders.exportedValue;
    const key = TERMINFO === undefined && TERMINFO_DIRS === undefined ? name : `${name}\0${TERMINFO}\0${TERMINFO_DIRS}`;
    if (key !== this.key) {
      this.key = key;
      this.found = sys.findCapabilities(name, { TERMINFO, TERMINFO_DIRS, HOME: parameters.getScalar('HOME') });
      this.sequences.clear();
    }
    return this.found;
  }

  /** What to write for a terminfo capability with at most one argument; '' if the terminal lacks it. */
  sequence(name: string, value?: number): string {
    const { capabilities } = this;
    if (capabilities === undefined) return '';
    const key = value === undefined ? name : `${name} ${value}`;
    let sequence = this.sequences.get(key);
    if (sequence === undefined) {
      const source = (name === 'sgr0' ? sys.attributeReset(capabilities) : capabilities.strings.get(name)) ?? '';
      sequence = sys.withoutPadding(value === undefined ? source : sys.instantiate(source, [value]));
      this.sequences.set(key, sequence);
    }
    return sequence;
  }
}
