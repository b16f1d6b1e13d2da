// `zmodload -F`.
import { warn } from '../../builtins/index.ts';
import { compilePattern } from '../../pattern/index.ts';
import { BuiltinError } from '../../state/index.ts';
import type { LoadedModule } from '../loaded-module.ts';
import type { ModuleRecord } from '../records.ts';
import type { FeatureChanges, Registry } from '../registry.ts';
import { changeFeatureAutoloads } from './autoloads.ts';
import type { ZmodloadCall } from './call.ts';

/** One operand: a feature, or under `-m` a pattern, with the state that its `+` or `-` asks for. */
interface Selector {
  readonly text: string;
  readonly wanted: boolean | undefined;
  matches(feature: string): boolean;
}

function selectorsOf({ shell, options, operands }: ZmodloadCall): Selector[] {
  return operands.slice(1).map((operand) => {
    const text = operand.replace(/^[-+]/, '');
    const pattern = options.m ? compilePattern(shell, text) : undefined;
    return {
      text,
      wanted: text === operand ? undefined : operand.startsWith('+'),
      matches: (feature) => pattern?.test(feature) ?? feature === text,
    };
  });
}

/** The complaint about the first selector that picks no feature, if there is one. */
function complaint(call: ZmodloadCall, module: LoadedModule, selectors: readonly Selector[]): string | undefined {
  const idle = selectors.find((selector) => !module.features.some(selector.matches));
  const lack = call.options.m ? 'no feature matching' : 'no such feature';
  return idle && `module \`${module.facade.modules.ownName}' has ${lack}: \`${idle.text}'`;
}

function chooseChanges(call: ZmodloadCall, module: LoadedModule): FeatureChanges | undefined {
  const selectors = selectorsOf(call);
  const problem = complaint(call, module, selectors);
  if (problem !== undefined) return void call.shell.diagnostics.warn(problem);
  const changes = new Map<string, boolean>();
  for (const { matches, wanted } of selectors) {
    for (const feature of module.features.filter(matches)) changes.set(feature, wanted ?? true);
  }
  return changes;
}

/** Gives a listing as an array, as a command, or as one feature on each line. */
function present(call: ZmodloadCall, command: string, words: string[]): void {
  const { shell, options, out } = call;
  if (options.P !== undefined) shell.parameters.set(options.P, words);
  else if (options.L) out.write(`${[command, ...words].join(' ')}\n`);
  else for (const word of words) out.write(`${word}\n`);
}

function listStates(call: ZmodloadCall, name: string, module: LoadedModule, features: readonly string[]): void {
  const words = call.options.l
    ? features.map((feature) => (module.isEnabled(feature) ? '+' : '-') + feature)
    : features.filter((feature) => module.isEnabled(feature));
  present(call, `zmodload -F ${name}`, words);
}

function listAll(call: ZmodloadCall, registry: Registry): number {
  if (call.options.P !== undefined) throw new BuiltinError('-P is only allowed with a module name');
  for (const { name, instance, autoloads } of registry.records.list()) {
    if (call.options.a && autoloads.size > 0) present(call, `zmodload -Fa ${name}`, [...autoloads.keys()].sort());
    if (!call.options.a && instance?.features.length) listStates(call, name, instance, instance.features);
  }
  return 0;
}

function inspectAutoloads(call: ZmodloadCall, record: ModuleRecord | undefined): number {
  if (record === undefined || record.autoloads.size === 0) return 1;
  if (call.options.e) {
    return selectorsOf(call).every(({ text, wanted }) => record.autoloads.has(text) === (wanted ?? true)) ? 0 : 1;
  }
  present(call, `zmodload -aF ${record.name}`, [...record.autoloads.keys()].sort());
  return 0;
}

function isSatisfied(module: LoadedModule, { matches, wanted }: Selector): boolean {
  const features = module.features.filter(matches);
  return (
    features.length > 0 && features.every((feature) => wanted === undefined || module.isEnabled(feature) === wanted)
  );
}

function inspectStates(call: ZmodloadCall, record: ModuleRecord | undefined): number {
  const module = record?.instance;
  if (record === undefined || module === undefined) {
    const lack = record?.state === 'loaded' ? 'does not support features' : 'is not yet loaded';
    return call.options.e ? 1 : warn(call, `module \`${call.operands[0]}' ${lack}`);
  }
  const selectors = selectorsOf(call);
  if (call.options.e) return selectors.every((selector) => isSatisfied(module, selector)) ? 0 : 1;
  const problem = complaint(call, module, selectors);
  if (problem !== undefined) return warn(call, problem);
  const isChosen = (feature: string): boolean =>
    selectors.length === 0 || selectors.some(({ matches }) => matches(feature));
  listStates(call, record.name, module, module.features.filter(isChosen));
  return 0;
}

/** Switches, lists or tests a module's features or their autoloads. */
export function manageFeatures(call: ZmodloadCall, registry: Registry): number {
  const { options, operands } = call;
  if (operands.length === 0) {
    if (!options.L) throw new BuiltinError('-F requires a module name');
    return listAll(call, registry);
  }
  if (options.a && options.m) throw new BuiltinError('-m cannot be used with -a');
  if (options.l || options.L || options.e) {
    return (options.a ? inspectAutoloads : inspectStates)(call, registry.records.find(operands[0]));
  }
  if (options.P !== undefined) throw new BuiltinError('-P can only be used with -l or -L');
  if (options.a) return changeFeatureAutoloads(call, registry);
  return registry.load(operands[0], { quiet: options.s, choose: (module) => chooseChanges(call, module) });
}
