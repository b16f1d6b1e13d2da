// Reading parameters.
import { Float, type Numeric } from '../numbers.ts';
import { decimalText, toInteger } from '../number-format.ts';
import { type Association, associationValues } from './association.ts';
import { displayed, numberText } from './display.ts';
import { type Binding, isAssociation, type Parameter, type Special } from './parameter.ts';
import { Scopes } from './scopes.ts';

/** A value as expansion sees it: numbers have become text. */
export type Content = string | readonly string[] | Association;

/** The state behind the special parameters that the shell consults all the time. No local hides it. */
export class Settings {
  /** Undefined while `IFS` is unset. */
  ifs: string | undefined = ' \t\n\0';
  /** The array is replaced, never changed, so a cache can be kept against its identity. */
  path: string[] = [];
  positional: string[] = [];
  /** `$OPTIND` */
  optionIndex = 1;
  /** How far into that argument `getopts` has read. */
  optionOffset = 0;
  /** `$FUNCNEST` */
  functionNesting = 500;
  /** `$HISTCMD`, which the history keeps up to date. */
  historyEvent = 0;
}

/** The half of `Parameters` that reads. */
export abstract class Values extends Scopes {
  /** Change it only through the parameters, or after `journal.remember`. */
  readonly settings = new Settings();
  /** The shell's own special parameters, whether or not they are set, hidden or present in this emulation. */
  readonly coreSpecials = new Map<string, Parameter>();
  private positionalEpoch = 0;

  /** `$IFS`, or undefined while it is unset. */
  get ifs(): string | undefined {
    return this.settings.ifs;
  }

  /** `$path` */
  get path(): readonly string[] {
    return this.settings.path;
  }

  /** `$@`. Assign a new array, which becomes the store's, or use `dropPositional`. */
  get positional(): string[] {
    return this.settings.positional;
  }

  set positional(values: string[]) {
    if (this.positionalEpoch !== this.journal.epoch) this.rememberPositional();
    this.settings.positional = values;
  }

  /** Drops `count` positional parameters from `start`. It works in place unless a subshell may have to put them back. */
  dropPositional(start: number, count: number): void {
    if (this.journal.active) this.positional = this.positional.toSpliced(start, count);
    else if (start === 0 && count === 1) this.positional.shift();
    else this.positional.splice(start, count);
  }

  /** The value of `parameter` with numbers as text, before `-L`, `-u` and their kin are applied. */
  contentOf(parameter: Parameter): Content {
    const value = parameter.current();
    if (typeof value === 'string' || Array.isArray(value) || isAssociation(value)) return value;
    return numberText(value, parameter.attributes, this.shell.options);
  }

  /** The value of `parameter` as `$name` shows it. */
  displayOf(parameter: Parameter): Content {
    const content = this.contentOf(parameter);
    return typeof content === 'string' && !parameter.plain
      ? displayed(content, parameter, this.shell.options)
      : content;
  }

  /** The value of `parameter` as one string: an array is joined, or under KSH_ARRAYS gives its first element. */
  textOf(parameter: Parameter): string {
    const content = this.contentOf(parameter);
    if (typeof content === 'string') return content;
    if (this.shell.options.kshArrays) return (isAssociation(content) ? content.get('0') : content[0]) ?? '';
    return (isAssociation(content) ? associationValues(content) : content).join((this.ifs ?? ' ').slice(0, 1));
  }

  /** The value of `parameter` as a number. Text is evaluated as arithmetic. */
  numberOf(parameter: Parameter): Numeric {
    if (parameter.type !== 'integer' && parameter.type !== 'float') return this.shell.calculate(this.textOf(parameter));
    const value = parameter.current();
    return typeof value === 'number' || typeof value === 'bigint' || value instanceof Float ? value : 0;
  }

  /** What `$name` expands to, or undefined if it is unset. */
  read(binding: Binding): Content | undefined {
    const { parameter } = binding;
    if (parameter === undefined) return undefined;
    if (parameter.plain) {
      const { value } = parameter;
      if (typeof value === 'string') return value;
      if (typeof value === 'number') return decimalText(value);
    }
    const found = this.resolve(binding);
    return found === undefined ? undefined : this.displayOf(found);
  }

  /** The parameter as one string, as the shell reads it for its own use; undefined if it is unset. */
  getScalar(name: string): string | undefined {
    const parameter = this.find(name);
    return parameter === undefined ? undefined : this.textOf(parameter);
  }

  /** The same for a name that is read often. */
  scalarOf(binding: Binding): string | undefined {
    const parameter = this.resolve(binding);
    return parameter === undefined ? undefined : this.textOf(parameter);
  }

  /** The elements, if the parameter is an array. */
  getArray(name: string): readonly string[] | undefined {
    const parameter = this.find(name);
    const value = parameter?.type === 'array' ? parameter.current() : undefined;
    return Array.isArray(value) ? value : undefined;
  }

  /** The contents, if the parameter is an association. Change them only through `setKey` and `deleteKey`. */
  getAssociation(name: string): Association | undefined {
    const parameter = this.find(name);
    const value = parameter?.type === 'association' ? parameter.current() : undefined;
    return isAssociation(value) ? value : undefined;
  }

  /** The parameter as a number, or undefined if it is unset. */
  getNumber(name: string): Numeric | undefined {
    const parameter = this.find(name);
    return parameter === undefined ? undefined : this.numberOf(parameter);
  }

  /** The same, cut to a whole number. */
  getInteger(name: string): number | undefined {
    const value = this.getNumber(name);
    return value === undefined ? undefined : Number(toInteger(value));
  }

  /** The array behind one of the shell's specials such as `fpath`, even under `sh` or where `local -h` hides it. */
  specialArray(name: string): readonly string[] {
    const value = this.coreSpecials.get(name)?.current();
    return Array.isArray(value) ? value : [];
  }

  /** The same for a scalar such as `PS4` or `HOME`. One that is unset reads as empty. */
  specialText(name: string): string {
    const parameter = this.coreSpecials.get(name);
    return parameter === undefined ? '' : this.textOf(parameter);
  }

  /** The same for an integer such as `COLUMNS` or `FUNCNEST`. */
  specialInteger(name: string): number {
    const parameter = this.coreSpecials.get(name);
    return parameter === undefined ? 0 : Number(toInteger(this.numberOf(parameter)));
  }

  /** The environment for programs. The array is frozen, and stays the same one until something in it changes. */
  environment(): readonly string[] {
    return this.exports.entries();
  }

  /** The value that programs get for `name`, if they get one. */
  exportedValue(name: string): string | undefined {
    return this.binding(name).exportedValue;
  }

  /** The behaviour of `$1`, `$2` and the rest. */
  protected positionalSpecial(position: number): Special {
    return {
      unlisted: true,
      isSet: () => position <= this.positional.length,
      get: () => this.positional[position - 1] ?? '',
      set: (value) => {
        const values = this.positional.slice();
        while (values.length < position) values.push('');
        values[position - 1] = String(value);
        this.positional = values;
      },
      unset: () => this.dropPositional(position - 1, 1),
    };
  }

  private rememberPositional(): void {
    const { positionalEpoch } = this;
    this.journal.remember(this.settings, 'positional');
    if (this.journal.active) this.journal.record(() => (this.positionalEpoch = positionalEpoch));
    this.positionalEpoch = this.journal.epoch;
  }
}
