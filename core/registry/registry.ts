import { codecs, describeThrown, type ModuleDirectory, Owner } from '../sdk/host.ts';
import { type Shell, ShellError, Unwind } from '../state/index.ts';
import { Autoloads } from './autoloads.ts';
import { LoadedModule } from './loaded-module.ts';
import { evaluateModule, type ModuleExports } from './loader/evaluate.ts';
import { locateModule, type ModuleSource } from './loader/locate.ts';
import { isModuleName, MAIN_MODULE, type ModuleRecord, ModuleRecords } from './records.ts';

/** The state that each of some features is to be put in. */
export type FeatureChanges = ReadonlyMap<string, boolean>;

/** How to load a module. */
export interface LoadRequest {
  /** Picks the features to change; undefined once it has reported a bad request. Without it, all are enabled. */
  readonly choose?: (module: LoadedModule) => FeatureChanges | undefined;
  /** Say nothing if the module is not there. */
  readonly quiet?: boolean;
  /** The module that it is being loaded for. */
  readonly neededBy?: string;
}

/** 0 for success, 1 if the module did not load, and 2 if it did but some feature could not be added. */
export type LoadStatus = 0 | 1 | 2;

/** A failure to load that has been reported. */
class Reported {}

/** A cycle among the dependencies that `zmodload -d` gave, which ends the running code. */
class CycleError extends ShellError {}

function allFeatures(module: LoadedModule): FeatureChanges {
  return new Map(module.features.map((feature) => [feature, true]));
}

/** The modules of one shell. */
export class Registry implements ModuleDirectory {
  readonly records = new ModuleRecords();
  readonly autoloads: Autoloads;
  /** For each loaded module, the modules that its code needs, whatever `zmodload -ud` has been told. */
  private readonly needs = new Map<ModuleRecord, Set<ModuleRecord>>();

  constructor(private readonly shell: Shell) {
    this.autoloads = new Autoloads(shell, this.records, (record, feature) => this.autoload(record, feature));
  }

  /** Loads a module unless it is loaded, then changes its features. Failures are reported. */
  load(name: string, request: LoadRequest = {}): LoadStatus {
    if (!isModuleName(name)) throw new ShellError(`invalid module name \`${name}'`);
    const record = this.records.ensure(name);
    if (record.name === MAIN_MODULE) return this.loadMain(record, request);
    const choose = request.choose ?? allFeatures;
    const changes = record.instance === undefined ? this.start(record, request) : choose(record.instance);
    if (changes === undefined || record.instance === undefined) return 1;
    let status: LoadStatus = 0;
    for (const [feature, wanted] of changes) {
      if (!wanted) record.instance.disable(feature);
      else if (!record.instance.enable(feature)) status = 2;
    }
    return status;
  }

  /** Unloads a loaded module. Gives the reason if it cannot. */
  unload(record: ModuleRecord): string | undefined {
    if (this.isInUse(record)) return `module ${record.name} is in use by another module and cannot be unloaded`;
    this.shell.journal.leaveProcess();
    try {
      record.instance?.cleanUp();
    } catch (thrown) {
      if (thrown instanceof Unwind) throw thrown;
      return `failed to unload module \`${record.name}': ${describeThrown(thrown, codecs.text)}`;
    }
    this.forget(record);
    this.autoloads.restore(record);
    return undefined;
  }

  /** Makes sure of a module, or of one feature of it, for the shell's own use. */
  requireFeature(name: string, feature?: string): boolean {
    if (feature === undefined) return this.isLoaded(name) || this.loadQuietly(name);
    if (this.records.find(name)?.instance?.isEnabled(feature)) return true;
    return this.load(name, { choose: () => new Map([[feature, true]]) }) === 0;
  }

  loadQuietly(name: string): boolean {
    return this.load(name, { quiet: true }) !== 1;
  }

  isLoaded(name: string): boolean {
    return this.records.find(name)?.state === 'loaded';
  }

  states(): Map<string, string> {
    const states = new Map<string, string>();
    for (const { module } of this.autoloads.waiting()) states.set(module, 'autoloaded');
    for (const { name, state } of this.records.list()) if (state === 'loaded') states.set(name, 'loaded');
    for (const [alias, target] of this.records.aliases) states.set(alias, `alias:${target}`);
    return states;
  }

  private loadMain(record: ModuleRecord, request: LoadRequest): LoadStatus {
    if (record.state !== 'loaded') this.shell.journal.leaveProcess();
    record.state = 'loaded';
    if (request.choose === undefined) return 0;
    this.shell.diagnostics.warn(`module \`${MAIN_MODULE}' does not support features`);
    return 1;
  }

  private autoload(record: ModuleRecord, feature: string): boolean {
    if (record.autoloads.get(feature) === 'module') return this.load(record.name) !== 1;
    const choose = (module: LoadedModule): FeatureChanges => new Map(module.provides(feature) ? [[feature, true]] : []);
    if (this.load(record.name, { choose }) === 1) return false;
    // Half of a tied pair is no use alone.
    const tie = feature.startsWith('p:') ? this.shell.parameters.global(feature.slice(2))?.special?.tie : undefined;
    if (tie !== undefined && record.instance?.provides(`p:${tie.partner}`)) record.instance.enable(`p:${tie.partner}`);
    return true;
  }

  private isInUse(record: ModuleRecord): boolean {
    return this.records.list().some((other) => {
      if (other.state === 'unloaded' || other === record) return false;
      const declared = [...other.dependencies].some((name) => this.records.resolve(name) === record.name);
      return declared || this.needs.get(other)?.has(record);
    });
  }

  /** Takes a module from unloaded to loaded, with no feature enabled, or reports why not and leaves nothing of it. */
  private start(record: ModuleRecord, request: LoadRequest): FeatureChanges | undefined {
    if (record.state === 'loading') return this.reportCycle(record, request);
    if (this.shell.journal.active) this.shell.journal.record(() => this.forget(record));
    record.state = 'loading';
    try {
      const module = this.instantiate(record, request);
      const changes = (request.choose ?? allFeatures)(module);
      if (changes === undefined) return undefined;
      if (!record.name.startsWith('zsh/')) this.checkWhole(module, changes);
      module.setUp();
      record.instance = module;
      this.cancelFalseAutoloads(record, module);
      return changes;
    } catch (thrown) {
      if (thrown instanceof Unwind || thrown instanceof CycleError) throw thrown;
      if (!(thrown instanceof Reported)) this.reportFailure(record, describeThrown(thrown, codecs.text), request);
      return undefined;
    } finally {
      if (record.instance === undefined) this.forget(record);
      else record.state = 'loaded';
    }
  }

  private forget(record: ModuleRecord): void {
    record.instance = undefined;
    record.state = 'unloaded';
    this.needs.delete(record);
  }

  private instantiate(record: ModuleRecord, request: LoadRequest): LoadedModule {
    const source = locateModule(this.shell, record.name);
    for (const name of source?.manifest.dependencies ?? []) this.need(record, name, request);
    for (const name of record.dependencies) this.loadDependency(record, name, request);
    if (source === undefined) {
      if (request.quiet) throw new Reported();
      throw new Error('not found in module_path or among global npm packages');
    }
    // The code of a bundled module only defines things, so a subshell can load it and simply drop it.
    if (source.origin !== 'bundled') this.shell.journal.leaveProcess();
    const exports = evaluateModule(this.shell, source, (name) => this.importFor(record, source, name));
    return new LoadedModule(new Owner(this.shell, record.name, source.folder, this), source.manifest, exports);
  }

  private loadDependency(record: ModuleRecord, name: string, { quiet }: LoadRequest): void {
    if (!this.isLoaded(name) && this.load(name, { quiet, neededBy: record.name }) === 1) throw new Reported();
  }

  private need(record: ModuleRecord, name: string, request: LoadRequest): ModuleRecord {
    const needed = this.records.ensure(name);
    this.needs.set(record, (this.needs.get(record) ?? new Set()).add(needed));
    this.loadDependency(record, name, request);
    return needed;
  }

  /** The exports of another module. A single file has no manifest, so it depends on whatever it imports. */
  private importFor(record: ModuleRecord, source: ModuleSource, name: string): ModuleExports {
    if (source.origin !== 'file' && !source.manifest.dependencies.includes(name)) {
      throw new Error(`it imports ${name}, which is not in tzsh.dependencies in package.json`);
    }
    return this.need(record, name, {}).instance?.exports ?? {};
  }

  /** zsh's own modules load with what features they can. Any other loads whole or not at all. */
  private checkWhole(module: LoadedModule, changes: FeatureChanges): void {
    for (const [feature, wanted] of changes) {
      const obstacle = wanted ? module.obstacle(feature) : undefined;
      if (obstacle !== undefined) throw new ShellError(`cannot add \`${feature}': ${obstacle}`);
      module.bind(feature);
    }
  }

  private cancelFalseAutoloads(record: ModuleRecord, module: LoadedModule): void {
    for (const feature of record.autoloads.keys()) {
      if (module.provides(feature)) continue;
      this.shell.diagnostics.warn(`module \`${record.name}' has no such feature: \`${feature}': autoload cancelled`);
      this.autoloads.remove(record, feature);
    }
  }

  private reportCycle(record: ModuleRecord, request: LoadRequest): undefined {
    // The stray semicolon is in zsh's message too.
    if (!this.needs.has(record)) throw new CycleError(`circular dependencies for module ;${record.name}`);
    this.reportFailure(record, 'circular dependencies', request);
    return undefined;
  }

  private reportFailure(record: ModuleRecord, cause: string, { neededBy }: LoadRequest): void {
    const purpose = neededBy === undefined ? '' : ` (needed by \`${neededBy}')`;
    this.shell.diagnostics.warn(`failed to load module \`${record.name}': ${cause}${purpose}`);
  }
}
