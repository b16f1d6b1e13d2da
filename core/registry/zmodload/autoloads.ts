// `zmodload -a` and `-u` with `-b`, `-c`, `-f` or `-p`, and `zmodload -Fa`.
import { warn } from '../../builtins/index.ts';
import { featureKinds, isKindLetter, type KindLetter, splitFeature } from '../features.ts';
import type { AutoloadExtent } from '../records.ts';
import type { Registry } from '../registry.ts';
import { forEach, printCommand, type ZmodloadCall } from './call.ts';

function letterOf({ options }: ZmodloadCall): KindLetter {
  if (options.c) return options.I ? 'C' : 'c';
  if (options.f) return 'f';
  return options.p ? 'p' : 'b';
}

function show(call: ZmodloadCall, feature: string, module: string): void {
  const [letter, name] = [feature[0], feature.slice(2)];
  const isOwnName = letter === 'b' && name === module;
  if (call.options.L) {
    printCommand(call, letter === 'C' ? '-acI' : `-a${letter}`, isOwnName ? [module] : [module, name]);
  } else {
    const place = { c: 'post ', C: 'infix ' }[letter] ?? '';
    call.out.write(isOwnName ? `${name}\n` : `${place}${name} (${module})\n`);
  }
}

function list(call: ZmodloadCall, registry: Registry): number {
  const letter = letterOf(call).toLowerCase();
  const waiting = registry.autoloads.waiting().filter(({ feature }) => feature[0].toLowerCase() === letter);
  waiting.sort((one, other) => (one.feature.slice(2) < other.feature.slice(2) ? -1 : 1));
  for (const { feature, module } of waiting) show(call, feature, module);
  return 0;
}

function add(call: ZmodloadCall, registry: Registry, module: string, feature: string, extent: AutoloadExtent): number {
  const { shell, options } = call;
  const { kind, name } = splitFeature(feature);
  if (name.includes('/')) return warn(call, `${name}: \`/' is illegal in a ${kind.noun}`);
  const record = registry.records.ensure(module);
  if (record.instance?.provides(feature) === false) {
    return warn(call, `module \`${record.name}' has no such feature: \`${feature}'`);
  }
  if (kind.holder(shell, name) !== 'real' || kind.supplier(shell, name) === record.name) {
    registry.autoloads.add(module, feature, extent);
    return 0;
  }
  if (options.i || options.F) return 0;
  if (kind !== featureKinds.p) return warn(call, `failed to add ${kind.noun} \`${name}'`);
  shell.diagnostics.warn(`Can't add module parameter \`${name}': parameter already exists`);
  return 1;
}

function remove(call: ZmodloadCall, registry: Registry, feature: string): number {
  const { kind, name } = splitFeature(feature);
  const holder = kind.holder(call.shell, name);
  if (holder === 'stand-in') {
    registry.autoloads.remove(registry.records.ensure(kind.supplier(call.shell, name) ?? ''), feature);
    return 0;
  }
  if (call.options.i) return 0;
  return warn(call, holder === 'real' ? `${name}: ${kind.noun} is already defined` : `${name}: no such ${kind.noun}`);
}

/** Lists, adds or removes the autoloads of one kind of feature. Using one enables all of its module, unless it is a math function. */
export function manageAutoloads(call: ZmodloadCall, registry: Registry): number {
  const letter = letterOf(call);
  if (call.options.u) return forEach(call.operands, (name) => remove(call, registry, `${letter}:${name}`));
  if (call.operands.length === 0) return list(call, registry);
  const [module, ...names] = call.operands;
  return forEach(names.length > 0 ? names : [module], (name) =>
    add(call, registry, module, `${letter}:${name}`, letter === 'f' ? 'feature' : 'module'),
  );
}

/** Adds or, for those with a `-`, removes the autoloads of single features. */
export function changeFeatureAutoloads(call: ZmodloadCall, registry: Registry): number {
  const [module, ...operands] = call.operands;
  return forEach(operands, (operand) => {
    const feature = operand.replace(/^[-+]/, '');
    if (feature[1] !== ':') return warn(call, `bad format for autoloadable feature: \`${feature}'`);
    if (!isKindLetter(feature[0])) return warn(call, `bad autoloadable feature type: \`${feature[0]}'`);
    if (!operand.startsWith('-')) return add(call, registry, module, feature, 'feature');
    registry.autoloads.remove(registry.records.ensure(module), feature);
    return 0;
  });
}
