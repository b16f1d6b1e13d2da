// `zmodload -d`.
import type { ModuleRecord, ModuleRecords } from '../records.ts';
import { printCommand, type ZmodloadCall } from './call.ts';

function show(call: ZmodloadCall, record: ModuleRecord | undefined): void {
  if (record === undefined || record.dependencies.size === 0) return;
  const names = [...record.dependencies];
  if (call.options.L) printCommand(call, '-d', [record.name, ...names]);
  else call.out.write(`${record.name}: ${names.join(' ')}\n`);
}

/** Lists, adds or removes the modules that are to be loaded before another. */
export function manageDependencies(call: ZmodloadCall, records: ModuleRecords): number {
  const [name, ...others] = call.operands;
  if (!call.options.u && others.length === 0) {
    for (const record of name === undefined ? records.list() : [records.find(name)]) show(call, record);
    return 0;
  }
  call.shell.journal.leaveProcess();
  const record = records.ensure(name);
  if (!call.options.u) record.depend(others);
  else if (others.length === 0) record.dependencies.clear();
  else for (const other of others) record.dependencies.delete(other);
  return 0;
}
