import { defaultOptions, emulatedOptions, type EmulationExtent } from './emulations.ts';
import { type Emulation, OptionRecord, type OptionName, optionNames, type Options } from './record.ts';

function keyOf(options: Options): string {
  let key: string = options.emulation;
  for (const name of optionNames) key += options[name] ? '1' : '0';
  return key;
}

function copyOf(options: Options, emulation: Emulation): OptionRecord {
  const record = new OptionRecord(emulation);
  for (const name of optionNames) record[name] = options[name];
  return record;
}

const FULL_EMULATION_STEPS = { zsh: '-R zsh', sh: '-R sh', ksh: '-R ksh', csh: '-R csh' };

/** Derives records from one another. Equal records are one object, and a step taken before costs two look-ups. */
export class OptionRecords {
  private readonly interned = new Map<string, Options>();
  private readonly steps = new Map<Options, Map<string, Options>>();

  /** `options`, with `name` set to `value`. */
  with(options: Options, name: OptionName, value: boolean): Options {
    if (options[name] === value) return options;
    const known = this.stepsFrom(options).get(name);
    if (known !== undefined) return known;
    const record = copyOf(options, options.emulation);
    record[name] = value;
    return this.addStep(options, name, record);
  }

  /** `options`, as `emulate` leaves them. */
  emulating(options: Options, emulation: Emulation, extent: EmulationExtent): Options {
    const step = extent === 'all' ? FULL_EMULATION_STEPS[emulation] : emulation;
    const known = this.stepsFrom(options).get(step);
    if (known !== undefined) return known;
    const record = copyOf(options, emulation);
    const defaults = defaultOptions(emulation);
    for (const name of emulatedOptions(extent)) record[name] = defaults[name];
    return this.addStep(options, step, record);
  }

  private stepsFrom(options: Options): Map<string, Options> {
    let steps = this.steps.get(options);
    if (steps === undefined) {
      this.steps.set(options, (steps = new Map()));
      this.intern(options);
    }
    return steps;
  }

  private addStep(from: Options, step: string, to: Options): Options {
    const record = this.intern(to);
    this.stepsFrom(from).set(step, record);
    return record;
  }

  private intern(options: Options): Options {
    const key = keyOf(options);
    const known = this.interned.get(key);
    if (known === undefined) this.interned.set(key, options);
    return known ?? options;
  }
}
