import type { Shell } from '../state/index.ts';
import { splitFeature } from './features.ts';
import type { AutoloadExtent, ModuleRecord, ModuleRecords } from './records.ts';

/** Loads a module for one of its autoloaded features, and says whether it loaded. */
export type AutoloadHandler = (record: ModuleRecord, feature: string) => boolean;

/** Requests to load a module when one of its features is first used, and the stand-ins that wait for that use. */
export class Autoloads {
  constructor(
    private readonly shell: Shell,
    private readonly records: ModuleRecords,
    private readonly handler: AutoloadHandler,
  ) {}

  /** Has `feature` load `module`. A stand-in for another module gives way; anything real keeps its name. */
  add(module: string, feature: string, extent: AutoloadExtent): void {
    this.shell.journal.leaveProcess();
    const record = this.records.ensure(module);
    const { kind, name } = splitFeature(feature);
    const rival = kind.holder(this.shell, name) === 'stand-in' ? kind.supplier(this.shell, name) : undefined;
    if (rival !== undefined) this.remove(this.records.ensure(rival), feature);
    record.autoloads.set(feature, extent);
    this.placeStandIn(record, feature);
  }

  /** Forgets the request, and takes away its stand-in if that is still there. */
  remove(record: ModuleRecord, feature: string): void {
    this.shell.journal.leaveProcess();
    record.autoloads.delete(feature);
    this.removeStandIn(record, feature);
  }

  /** Brings back the stand-ins of a module that has been unloaded. As in zsh, each now enables only itself. */
  restore(record: ModuleRecord): void {
    for (const feature of record.autoloads.keys()) {
      record.autoloads.set(feature, 'feature');
      this.placeStandIn(record, feature);
    }
  }

  /** The features whose stand-ins are still waiting, each with its module. */
  waiting(): { feature: string; module: string }[] {
    return this.records
      .list()
      .flatMap((record) =>
        [...record.autoloads.keys()]
          .filter((feature) => this.isWaiting(record, feature) && !this.isHidden(feature))
          .map((feature) => ({ feature, module: record.name })),
      );
  }

  private isWaiting(record: ModuleRecord, feature: string): boolean {
    const { kind, name } = splitFeature(feature);
    return kind.holder(this.shell, name) === 'stand-in' && kind.supplier(this.shell, name) === record.name;
  }

  private isHidden(feature: string): boolean {
    return feature.startsWith('p:') && (this.shell.parameters.binding(feature.slice(2)).parameter?.level ?? 0) > 0;
  }

  private placeStandIn(record: ModuleRecord, feature: string): void {
    const { kind, name } = splitFeature(feature);
    if (kind.holder(this.shell, name) !== 'nobody') return;
    kind.addStandIn(this.shell, name, record.name, () => {
      this.removeStandIn(record, feature);
      return this.handler(record, feature);
    });
  }

  private removeStandIn(record: ModuleRecord, feature: string): void {
    const { kind, name } = splitFeature(feature);
    if (this.isWaiting(record, feature)) kind.remove(this.shell, name);
  }
}
