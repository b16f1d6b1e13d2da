import { TerminalType } from '../../state/index.ts';
import * as sys from '../../sys/index.ts';
import { Area } from './area.ts';

/** What a terminal can do. Every standard flag is listed; a number or string that it lacks is not. */
export interface TerminalDescription {
  readonly flags: ReadonlyMap<string, boolean>;
  readonly numbers: ReadonlyMap<string, number>;
  readonly strings: ReadonlyMap<string, string>;
}

/** The terminfo database's account of `$TERM`. Its sequences are always bytes. */
export class CapabilitiesArea extends Area {
  /** @internal */
  private coded: { readonly from: sys.Capabilities; readonly termcap: sys.Capabilities } | undefined = undefined;

  /** The description by terminfo names or by termcap codes; undefined for a terminal that the database lacks. */
  describe(naming: 'terminfo' | 'termcap'): TerminalDescription | undefined {
    const from = this.shell.service(TerminalType).capabilities;
    if (from === undefined || naming === 'terminfo') return from;
    if (this.coded?.from !== from) this.coded = { from, termcap: sys.asTermcap(from) };
    return this.coded.termcap;
  }

  /** What to write for one of a description's strings: its arguments filled in, if it is given any, and no delays. */
  instantiate(capability: string, values: readonly (number | string)[] = []): string {
    return sys.withoutPadding(values.length === 0 ? capability : sys.instantiate(capability, values));
  }
}
