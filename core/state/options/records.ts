import { defaultOptions, emulatedOptions, type EmulationExtent } from './emulations.ts';
import { type Emulation, OptionRecord, type OptionName, optionNames, type Options } from './record.ts';

/** A record, and the steps that have been taken from it. */
interface Known {
  readonly record: Options;
  /** A digit for each option, and then the emulation. */
  readonly key: string;
  readonly steps: Map<string, Options>;
}

const FULL_EMULATION_STEPS = { zsh: '-R zsh', sh: '-R sh', ksh: '-R ksh', csh: '-R csh' };

function keyOf(options: Options): string {
  return optionNames.map((name) => (options[name] ? '1' : '0')).join('') + options.emulation;
}

function copyOf(options: Options, emulation: Emulation): OptionRecord {
  return Object.assign(new OptionRecord(emulation), options, { emulation });
}

/** Derives records from one another. Equal records are one object, and a step taken before costs two look-ups. */
export class OptionRecords {
  private readonly byKey = new Map<string, Known>();
  private readonly byRecord = new Map<Options, Known>();

  /** `options`, with `name` set to `value`. */
  with(options: Options, name: OptionName, value: boolean): Options {
    if (options[name] === value) return options;
    const from = this.knownAs(options);
    return from.steps.get(name) ?? this.addSwitch(from, name, value);
  }

  /** `options`, as `emulate` leaves them. */
  emulating(options: Options, emulation: Emulation, extent: EmulationExtent): Options {
    const step = extent === 'all' ? FULL_EMULATION_STEPS[emulation] : emulation;
    const { steps } = this.knownAs(options);
    const known = steps.get(step);
    if (known !== undefined) return known;
    const changed = copyOf(options, emulation);
    const defaults = defaultOptions(emulation);
    for (const name of emulatedOptions(extent)) changed[name] = defaults[name];
    const { record } = this.intern(keyOf(changed), () => changed);
    steps.set(step, record);
    return record;
  }

  private addSwitch(from: Known, name: OptionName, value: boolean): Options {
    const index = optionNames.indexOf(name);
    const key = from.key.slice(0, index) + (value ? '1' : '0') + from.key.slice(index + 1);
    const { record } = this.intern(key, () => {
      const changed = copyOf(from.record, from.record.emulation);
      changed[name] = value;
      return changed;
    });
    from.steps.set(name, record);
    return record;
  }

  private knownAs(options: Options): Known {
    return this.byRecord.get(options) ?? this.intern(keyOf(options), () => options);
  }

  private intern(key: string, create: () => Options): Known {
    let known = this.byKey.get(key);
    if (known === undefined) {
      known = { record: create(), key, steps: new Map() };
      this.byKey.set(key, known);
      this.byRecord.set(known.record, known);
    }
    return known;
  }
}
