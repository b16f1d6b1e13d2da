import type { ModuleShell } from '../facade.ts';

/** What every feature may declare. */
export interface FeatureSettings {
  /**
   * A promise that it changes things only through `shell`, or else uses `shell.processes` to allow for the change.
   * `$(...)` and `( ... )` can then use it without a fork. If absent, the module's own setting holds.
   */
  readonly undoable?: boolean;
}

/** @internal Where a feature is being installed. */
export interface Placement {
  readonly facade: ModuleShell;
  readonly name: string;
  /** The module's own setting. */
  readonly undoable: boolean;
}

/** The least and the most operands that something takes. The most may be `Infinity`. */
export type OperandRange = readonly [least: number, most: number];
