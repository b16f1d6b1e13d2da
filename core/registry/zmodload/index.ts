// The `zmodload` builtin: this file checks the options and does plain loading; each other form has a file.
import { builtin, warn } from '../../builtins/index.ts';
import { BuiltinError } from '../../state/index.ts';
import { Registry } from '../registry.ts';
import { manageAliases, removeAliases } from './aliases.ts';
import { manageAutoloads } from './autoloads.ts';
import { forEach, printCommand, type ZmodloadCall, zmodloadOptions } from './call.ts';
import { manageDependencies } from './dependencies.ts';
import { manageFeatures } from './features.ts';

function conflictIn({ options, operands }: ZmodloadCall): string | undefined {
  const kinds = [options.b, options.c, options.f, options.p].filter(Boolean).length;
  if (kinds > 0 && !options.a && !options.u) return '-b, -c, -f, and -p must be combined with -a or -u';
  if (options.F && (kinds > 0 || options.u)) return '-b, -c, -f, -p and -u cannot be combined with -F';
  if (options.A || options.R) {
    const clashes = kinds > 0 || options.a || options.u || options.d || (options.R && options.e);
    if (clashes) return 'illegal flags combined with -A or -R';
    if (!options.e) return undefined;
  }
  if (options.d && options.a) return '-d cannot be combined with -a';
  if (options.u && operands.length === 0) return 'what do you want to unload?';
  if (options.e && (options.I || options.L || (options.a && !options.F) || options.d || options.i || options.u)) {
    return '-e cannot be combined with other options';
  }
  if (options.l && !options.F) return '-l is only allowed with -F';
  if (options.P !== undefined && !options.F) return '-P is only allowed with -F';
  return kinds > 1 ? 'use only one of -b, -c, or -p' : undefined;
}

function listLoaded(call: ZmodloadCall, registry: Registry): number {
  const { options, out } = call;
  const names = registry.records.list().map((record) => record.name);
  if (options.A) names.push(...registry.records.aliases.keys());
  for (const name of names.filter((known) => registry.isLoaded(known)).sort()) {
    if (options.L) printCommand(call, '', [name]);
    else out.write(`${name}\n`);
  }
  return 0;
}

function unload(call: ZmodloadCall, registry: Registry, name: string): number {
  const record = registry.records.find(name);
  if (record === undefined) return call.options.i ? 0 : warn(call, `no such module ${name}`);
  const refusal = record.state === 'loaded' ? registry.unload(record) : undefined;
  return refusal === undefined ? 0 : warn(call, refusal);
}

/** Loads and unloads modules, and manages their features, autoloads, dependencies and aliases. */
export const zmodload = builtin({ options: zmodloadOptions, undoable: true }, (call) => {
  const { shell, options, operands } = call;
  const registry = shell.service(Registry);
  const conflict = conflictIn(call);
  if (conflict !== undefined) throw new BuiltinError(conflict);
  if (options.R) return removeAliases(call, registry.records);
  if (options.A && !options.e) return manageAliases(call, registry.records);
  if (options.F) return manageFeatures(call, registry);
  if (options.d) return manageDependencies(call, registry.records);
  if (options.a || options.b || options.c || options.f || options.p) return manageAutoloads(call, registry);
  if (operands.length === 0) return listLoaded(call, registry);
  if (options.e) return operands.every((name) => registry.isLoaded(name)) ? 0 : 1;
  if (options.u) return forEach(operands, (name) => unload(call, registry, name));
  return forEach(operands, (name) => registry.load(name, { quiet: options.s }));
});
