// The kinds of feature, and the shell's table for each. A feature is named by its kind's letter, as in `b:zstat`.
import { type ModuleDefinition, type Placement, toBytes } from '../sdk/host.ts';
import { type ModuleCondition, type Shell, ShellError, type SpecialDefinition, type Table } from '../state/index.ts';

/** Who has a name: nobody, a stand-in that autoloads a module, or something real. */
export type Holder = 'nobody' | 'stand-in' | 'real';

/** One kind of feature. */
export interface FeatureKind {
  /** What messages call it. */
  readonly noun: string;
  /** The module that supplies the name, or will; undefined if none does. */
  supplier(shell: Shell, name: string): string | undefined;
  holder(shell: Shell, name: string): Holder;
  /** Adds a stand-in. At its first use it calls `load`, which takes it away and says whether the module loaded. */
  addStandIn(shell: Shell, name: string, module: string, load: () => boolean): void;
  remove(shell: Shell, name: string): void;
}

function failedToDefine(module: string, noun: string, name: string): ShellError {
  return new ShellError(`autoloading module ${module} failed to define ${noun}: ${name}`);
}

function inTable<Entry extends { readonly module?: string; readonly autoloads?: boolean }>(
  noun: string,
  tableOf: (shell: Shell) => Table<Entry>,
  standIn: (name: string, module: string, load: () => boolean) => Entry,
): FeatureKind {
  return {
    noun,
    supplier: (shell, name) => tableOf(shell).find(name)?.module,
    holder(shell, name) {
      const entry = tableOf(shell).find(name);
      if (entry === undefined) return 'nobody';
      return entry.autoloads ? 'stand-in' : 'real';
    },
    addStandIn: (shell, name, module, load) => tableOf(shell).set(name, standIn(name, module, load)),
    remove: (shell, name) => void tableOf(shell).delete(name),
  };
}

const builtins = inTable(
  'builtin',
  (shell) => shell.builtins,
  (name, module, load) => ({
    module,
    autoloads: true,
    undoable: true,
    run(shell, calledAs, args, declarations) {
      if (!load()) return 1;
      const loaded = shell.builtins.get(name);
      if (loaded === undefined || loaded.autoloads) throw failedToDefine(module, 'builtin', name);
      if (!loaded.undoable) shell.journal.leaveProcess();
      return loaded.run(shell, calledAs, args, declarations);
    },
  }),
);

function conditions(place: 'prefix' | 'infix'): FeatureKind {
  const standIn = (name: string, module: string, load: () => boolean): ModuleCondition => ({
    module,
    autoloads: true,
    operands: [0, Infinity],
    test(shell, operands) {
      const loaded = load() ? shell.conditions[place].get(name) : undefined;
      const fits = loaded && operands.length >= loaded.operands[0] && operands.length <= loaded.operands[1];
      if (!fits || loaded.autoloads) throw new ShellError(`unknown condition: -${name}`, 2);
      return loaded.test(shell, operands);
    },
  });
  return inTable('condition', (shell) => shell.conditions[place], standIn);
}

// Whether the function takes numbers or text is not known yet, so the stand-in takes the text and calls again.
const mathFunctions = inTable(
  'math function',
  (shell) => shell.mathFunctions,
  (name, module, load) => ({
    module,
    autoloads: true,
    takes: 'text' as const,
    operands: [0, Infinity] as const,
    call(shell: Shell, text: string) {
      load();
      const loaded = shell.mathFunctions.get(name);
      if (loaded === undefined || loaded.autoloads) throw failedToDefine(module, 'math function', name);
      return shell.calculate(`${name}(${text})`);
    },
  }),
);

const parameters: FeatureKind = {
  noun: 'parameter',
  supplier: (shell, name) => shell.parameters.global(name)?.special?.module,
  holder(shell, name) {
    const parameter = shell.parameters.global(name);
    if (parameter === undefined || parameter.state === 'unset') return 'nobody';
    return parameter.special?.load === undefined ? 'real' : 'stand-in';
  },
  addStandIn(shell, name, module, load) {
    shell.parameters.defineAutoload(name, module, () => {
      if (load() && parameters.holder(shell, name) !== 'real') throw failedToDefine(module, 'parameter', name);
    });
  },
  remove: (shell, name) => shell.parameters.removeSpecial(name),
};

/** Each kind, by its letter. */
export const featureKinds = {
  b: builtins,
  c: conditions('prefix'),
  C: conditions('infix'),
  f: mathFunctions,
  p: parameters,
} as const;

/** The letter of a kind of feature. */
export type KindLetter = keyof typeof featureKinds;

/** Whether `letter` stands for a kind of feature. */
export function isKindLetter(letter: string): letter is KindLetter {
  return Object.hasOwn(featureKinds, letter);
}

/** The kind and the name of a well-formed feature such as `b:zstat`. */
export function splitFeature(feature: string): { kind: FeatureKind; name: string } {
  const letter = feature[0];
  if (!isKindLetter(letter)) throw new ShellError(`bad feature: ${feature}`);
  return { kind: featureKinds[letter], name: feature.slice(2) };
}

/** Binds one feature of a loaded module, and gives the way to put it into the shell. */
export type Installer = (placement: Placement) => (shell: Shell) => void;

function installer<Bound>(
  bind: (placement: Placement) => Bound,
  place: (shell: Shell, bound: Bound) => void,
): Installer {
  return (placement) => {
    const bound = bind(placement);
    return (shell) => place(shell, bound);
  };
}

function entriesOf<Feature extends { readonly kind: string }>(
  features: Readonly<Record<string, Feature>> | undefined,
  kind: Feature['kind'],
): [string, Feature][] {
  return Object.entries(features ?? {}).map(([name, feature]) => {
    if (feature?.kind !== kind) throw new Error(`\`${name}' is not a ${kind} made with tzsh/module`);
    return [toBytes(name), feature];
  });
}

/** The features that a module's code defines, each with the way to add it. */
export function installersOf(definition: ModuleDefinition): Map<string, Installer> {
  const installers = new Map<string, Installer>();
  for (const [name, { bind }] of entriesOf(definition.builtins, 'builtin')) {
    installers.set(
      `b:${name}`,
      installer(bind, (shell, bound) => shell.builtins.set(name, bound)),
    );
  }
  for (const [name, { bind, infix }] of entriesOf(definition.conditions, 'condition')) {
    const place = infix ? 'infix' : 'prefix';
    installers.set(
      `${infix ? 'C' : 'c'}:${name}`,
      installer(bind, (shell, bound) => shell.conditions[place].set(name, bound)),
    );
  }
  for (const [name, { bind }] of entriesOf(definition.mathFunctions, 'math function')) {
    installers.set(
      `f:${name}`,
      installer(bind, (shell, bound) => shell.mathFunctions.set(name, bound)),
    );
  }
  for (const [name, feature] of entriesOf(definition.parameters, 'parameter')) {
    const bind = (placement: Placement): SpecialDefinition => feature.bind(placement, 'hidden');
    installers.set(
      `p:${name}`,
      installer(bind, (shell, bound) => shell.parameters.defineSpecial(name, bound)),
    );
  }
  return installers;
}
