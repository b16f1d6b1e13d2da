import * as sys from '../../sys/index.ts';
import type { Binding, Parameter } from './parameter.ts';

/** The environment that programs get: the exported parameters, in the order in which they were exported. */
export class Environment {
  private readonly candidates = new Set<Binding>();
  /** Inherited entries that no parameter stands for, with their places. */
  private readonly foreign: { exportedAs: string; exportOrder: number }[] = [];
  private lastPlace = 0;
  private cached: readonly string[] | undefined = undefined;

  private zoneEntry: string | undefined = undefined;

  /** `zone` is the binding of `TZ`, which libc in this process must see as programs do. */
  constructor(private readonly zone: Binding) {}

  /** The entries. The array is frozen, and stays the same one until something in it changes. */
  entries(): readonly string[] {
    if (this.cached !== undefined) return this.cached;
    const sources: Pick<Parameter, 'exportedAs' | 'exportOrder'>[] = [...this.foreign];
    for (const { parameter } of this.candidates) if (parameter?.exportedAs !== undefined) sources.push(parameter);
    sources.sort((one, other) => one.exportOrder - other.exportOrder);
    return (this.cached = Object.freeze(sources.map((source) => source.exportedAs ?? '')));
  }

  /** Passes on an inherited entry as it is. */
  keep(entry: string): void {
    this.foreign.push({ exportedAs: entry, exportOrder: ++this.lastPlace });
    this.invalidate();
  }

  /** Gives `parameter` an entry, or with undefined takes it away. The caller has journaled the parameter. */
  put(parameter: Parameter, text: string | undefined): void {
    if (text === undefined && parameter.exportedAs === undefined) return;
    if (parameter.exportedAs === undefined) this.moveToEnd(parameter);
    parameter.exportedAs = text === undefined ? undefined : `${parameter.name}=${text}`;
    this.invalidate();
  }

  /** Makes the entry of `parameter` the last. */
  moveToEnd(parameter: Parameter): void {
    this.candidates.add(parameter.binding);
    parameter.exportOrder = ++this.lastPlace;
    this.invalidate();
  }

  /** Call after an entry may have changed, or been hidden or uncovered. */
  invalidate(): void {
    this.cached = undefined;
    const entry = this.zone.parameter?.exportedAs;
    if (entry !== this.zoneEntry) sys.setTimeZone(entry?.slice('TZ='.length));
    this.zoneEntry = entry;
  }
}
