/** What prefix widgets such as `digit-argument` and `vi-set-buffer` have said about the next command. */
export class Argument {
  /** `$NUMERIC` */
  value: number | undefined = undefined;
  /** The number being typed, which becomes `value` once its widget has ended. */
  typed: number | undefined = undefined;
  /** Whether only a minus sign has been typed, so that the next digit replaces the 1. */
  signOnly = false;
  base = 10;
  /** The vi register, as it was named: a capital appends. */
  register: string | undefined = undefined;
  /** What `v` or `V` after an operator has asked for. */
  extent: 'characters' | 'lines' | undefined = undefined;
  /** Whether `vi-repeat-change` has supplied the command's keys. */
  repeats = false;
  /** Set by a prefix widget, so that all this lasts for one more command. */
  continues = false;

  /** Gives the argument for the next command. */
  afterCommand(): Argument {
    if (!this.continues) return new Argument();
    this.continues = false;
    this.value = this.typed ?? this.value;
    return this;
  }

  copy(): Argument {
    return Object.assign(new Argument(), this);
  }
}
