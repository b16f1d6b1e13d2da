// `zmodload -A` and `-R`.
import { BuiltinError } from '../../state/index.ts';
import { isModuleName, type ModuleRecords } from '../records.ts';
import type { ZmodloadCall } from './call.ts';

function checkName(name: string): void {
  if (!isModuleName(name)) throw new BuiltinError(`invalid module name \`${name}'`);
}

function refuseModule(records: ModuleRecords, name: string): void {
  if (!records.aliases.has(name) && records.find(name)) throw new BuiltinError(`module is not an alias: ${name}`);
}

function targetOf(records: ModuleRecords, alias: string): string {
  checkName(alias);
  refuseModule(records, alias);
  const target = records.aliases.get(alias);
  if (target === undefined) throw new BuiltinError(`no such module alias: ${alias}`);
  return target;
}

function show({ options, out }: ZmodloadCall, records: ModuleRecords, alias: string): void {
  const target = targetOf(records, alias);
  out.write(options.L ? `zmodload -A ${alias}=${target}\n` : `${alias} -> ${target}\n`);
}

function define({ shell }: ZmodloadCall, records: ModuleRecords, alias: string, target: string): void {
  checkName(alias);
  checkName(target);
  for (let name: string | undefined = target; name !== undefined; name = records.aliases.get(name)) {
    if (name === alias) throw new BuiltinError(`module alias would refer to itself: ${alias}`);
  }
  refuseModule(records, alias);
  shell.journal.leaveProcess();
  records.aliases.set(alias, target);
}

/** Defines or shows aliases. */
export function manageAliases(call: ZmodloadCall, records: ModuleRecords): number {
  for (const operand of call.operands.length > 0 ? call.operands : [...records.aliases.keys()].sort()) {
    const equals = operand.indexOf('=');
    if (equals < 0) show(call, records, operand);
    else define(call, records, operand.slice(0, equals), operand.slice(equals + 1));
  }
  return 0;
}

/** Removes aliases, up to the first name that is not one. */
export function removeAliases({ shell, operands }: ZmodloadCall, records: ModuleRecords): number {
  if (operands.length === 0) throw new BuiltinError('no module alias to remove');
  shell.journal.leaveProcess();
  for (const alias of operands) {
    targetOf(records, alias);
    records.aliases.delete(alias);
  }
  return 0;
}
