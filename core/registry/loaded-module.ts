import type { DialectStart } from '../sdk/index.ts';
import { codecs, type ModuleDefinition, ModuleShell, type Owner, refusePromise } from '../sdk/host.ts';
import { isParameterName, type Shell } from '../state/index.ts';
import { featureKinds, type Installer, installersOf, splitFeature } from './features.ts';
import type { ModuleExports } from './loader/evaluate.ts';
import type { Manifest } from './manifest.ts';

const FIELDS: ReadonlySet<string> = new Set<keyof ModuleDefinition>([
  'builtins',
  'cleanUp',
  'conditions',
  'dialect',
  'hooks',
  'mathFunctions',
  'parameters',
  'setUp',
  'strings',
  'undoable',
  'wrapFunctions',
]);

function isDefinition(value: unknown): value is ModuleDefinition {
  return typeof value === 'object' && value !== null && !(value instanceof Promise);
}

function definitionIn(exports: ModuleExports): ModuleDefinition {
  const definition = exports.default;
  if (!isDefinition(definition)) throw new Error('its default export is not made with defineModule');
  if (!Object.hasOwn(codecs, definition.strings ?? 'text')) throw new Error("`strings' is neither text nor bytes");
  const unknown = Object.keys(definition).find((field) => !FIELDS.has(field));
  if (unknown !== undefined) throw new Error(`defineModule takes no \`${unknown}'`);
  return definition;
}

/** The features in the order of the manifest, which must list just those that the code defines. */
function checkedFeatures(manifest: Manifest, defined: readonly string[]): readonly string[] {
  const listed = manifest.features ?? defined;
  const missing = listed.find((feature) => !defined.includes(feature));
  if (missing !== undefined) throw new Error(`package.json lists \`${missing}', which the code does not define`);
  const unlisted = defined.find((feature) => !listed.includes(feature));
  if (unlisted !== undefined) throw new Error(`package.json does not list the feature \`${unlisted}'`);
  return listed;
}

/** A module whose code has been evaluated: its features, and which of them are in the shell. */
export class LoadedModule {
  readonly features: readonly string[];
  readonly facade: ModuleShell;
  private readonly shell: Shell;
  private readonly definition: ModuleDefinition;
  private readonly installers: Map<string, Installer>;
  private readonly enabled = new Set<string>();

  /** Throws if the module is malformed. */
  constructor(
    private readonly owner: Owner,
    manifest: Manifest,
    readonly exports: ModuleExports,
  ) {
    this.shell = owner.shell;
    this.definition = definitionIn(exports);
    this.installers = installersOf(this.definition);
    this.features = checkedFeatures(manifest, [...this.installers.keys()]);
    this.facade = new ModuleShell({ shell: owner.shell, owner, codec: codecs[this.definition.strings ?? 'text'] });
  }

  /** Runs the module's own set-up and adds its hooks. If that throws, nothing of it is left. */
  setUp(): void {
    const { definition, facade } = this;
    if (definition.setUp !== undefined && !definition.undoable) this.shell.journal.leaveProcess();
    try {
      refusePromise(definition.setUp?.(facade));
      facade.hooks.addAll(definition.hooks ?? {});
      if (definition.wrapFunctions !== undefined) facade.hooks.wrapFunctions(definition.wrapFunctions);
    } catch (thrown) {
      this.owner.releaseAll();
      throw thrown;
    }
  }

  /** Runs the module's own clean-up, then takes back all that it added. If the clean-up throws, all stays. */
  cleanUp(): void {
    refusePromise(this.definition.cleanUp?.(this.facade));
    for (const feature of this.features) this.disable(feature);
    this.owner.releaseAll();
  }

  provides(feature: string): boolean {
    return this.installers.has(feature);
  }

  isEnabled(feature: string): boolean {
    return this.enabled.has(feature);
  }

  /** Why `feature` cannot be added, if it cannot. */
  obstacle(feature: string): string | undefined {
    const { shell } = this;
    const { kind, name } = splitFeature(feature);
    if (kind === featureKinds.p && !isParameterName(name, shell.options)) return 'not an identifier';
    const innermost = kind === featureKinds.p ? shell.parameters.binding(name).parameter : undefined;
    if (innermost !== undefined && innermost.level > 0) return 'local parameter exists';
    return kind.holder(shell, name) === 'real' ? `${kind.noun} already exists` : undefined;
  }

  /** Makes a feature ready to be added, and changes nothing. Throws if the feature is malformed. */
  bind(feature: string): ReturnType<Installer> | undefined {
    const { facade } = this;
    const name = facade.context.codec.fromShell(feature.slice(2));
    return this.installers.get(feature)?.({ facade, name, undoable: this.definition.undoable === true });
  }

  /** Adds a feature to the shell. Reports a clash of names, and returns false. */
  enable(feature: string): boolean {
    if (this.enabled.has(feature)) return true;
    const obstacle = this.obstacle(feature);
    if (obstacle !== undefined) {
      this.reportClash(feature, obstacle);
      return false;
    }
    this.bind(feature)?.(this.shell);
    this.enabled.add(feature);
    if (this.shell.journal.active) this.shell.journal.record(() => this.enabled.delete(feature));
    return true;
  }

  /** Takes a feature out of the shell. Whatever has taken its name meanwhile stays. */
  disable(feature: string): void {
    if (!this.enabled.has(feature)) return;
    this.shell.journal.leaveProcess();
    const { kind, name } = splitFeature(feature);
    if (kind.supplier(this.shell, name) === this.owner.name) kind.remove(this.shell, name);
    this.enabled.delete(feature);
  }

  /** Runs the module's dialect, and gives its exit status. Undefined if it has none. */
  runDialect(start: DialectStart): number | undefined {
    return this.definition.dialect?.(this.facade, start);
  }

  private reportClash(feature: string, obstacle: string): void {
    const { diagnostics } = this.shell;
    const { kind, name } = splitFeature(feature);
    if (kind !== featureKinds.p)
      return diagnostics.warn(`name clash when adding ${kind.noun} \`${name}'`, this.owner.name);
    diagnostics.warn(`Can't add module parameter \`${name}': ${obstacle}`);
    diagnostics.warn(`error when adding parameter \`${name}'`, this.owner.name);
  }
}
