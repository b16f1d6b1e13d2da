import { findOption, optionAliases, optionNames, type Options, OptionSwitch } from '../../state/index.ts';
import { Area } from './area.ts';

/** The shell's options. A name is spelled as for `setopt`: case and underscores are ignored, and `no` inverts it. */
export class OptionsArea extends Area {
  /** Every option by its camel-case name, as in `current.extendedGlob`. A change makes a new record. */
  get current(): Readonly<Options> {
    return this.shell.options;
  }

  /** Whether an option is on. Undefined if there is no such option. */
  get(name: string): boolean | undefined {
    const spelling = findOption(name);
    return spelling && this.shell.options[spelling.name] === spelling.value;
  }

  /** Turns an option on or off. False if there is no such option, or it cannot be changed. */
  set(name: string, value: boolean): boolean {
    const spelling = findOption(name);
    return spelling !== undefined && this.shell.service(OptionSwitch).set(spelling.name, value === spelling.value);
  }

  /** The names of all options in lower case, their aliases included. */
  names(): string[] {
    return [...optionNames.map((name) => name.toLowerCase()), ...optionAliases.keys()];
  }

  /** Runs `body`, then puts every option back as it was. */
  locally<Result>(body: () => Result): Result {
    const saved = this.shell.options;
    try {
      return body();
    } finally {
      this.shell.service(OptionSwitch).restore(saved);
    }
  }
}
