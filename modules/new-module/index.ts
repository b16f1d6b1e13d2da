// tzsh/new-module: what `tzsh --new-module` runs.
import fs from 'node:fs';
import path from 'node:path';
import { builtin, BuiltinError, defineModule, type ModuleShell, sys } from 'tzsh/module';
import { filesOf, type Plan, trial } from './files.ts';

/** What both npm and `zmodload` accept. */
const PACKAGE_NAME = /^(?:@[a-z\d]\w*(?:[.-]\w+)*\/)?([a-z\d]\w*(?:[.-]\w+)*)$/;

function makePlan(shell: ModuleShell, operands: readonly string[]): Plan {
  const [name, ...others] = operands.filter((operand) => operand !== '--native');
  if (name === undefined || others.length > 0) throw new BuiltinError('usage: tzsh --new-module NAME [--native]');
  const command = PACKAGE_NAME.exec(name)?.[1].replace(/^tzsh-/, '');
  if (command === undefined || name !== name.toLowerCase()) {
    throw new BuiltinError(`bad name: ${name} (use lower-case letters, digits and hyphens)`);
  }
  if (command === 'tzsh' || shell.tables.builtins().has(command) || shell.tables.reservedWords().includes(command)) {
    throw new BuiltinError(`the shell already has a command called ${command}`);
  }
  const kind = operands.includes('--native') ? 'native' : 'plain';
  return { name, builtin: command, kind, root: path.resolve(shell.modules.ownFolder, '../..') };
}

function write(folder: string, files: Record<string, string>): void {
  if (folder.includes('/')) sys.mkdir(path.dirname(folder), 0o777);
  const made = sys.mkdir(folder, 0o777);
  if (made < 0) throw new BuiltinError(`${sys.errorText(made)}: ${folder}`);
  for (const [file, content] of Object.entries(files)) {
    sys.mkdir(path.dirname(`${folder}/${file}`), 0o777);
    fs.writeFileSync(`${folder}/${file}`, content);
  }
}

const newModule = builtin({}, ({ shell, operands, out }) => {
  const plan = makePlan(shell, operands);
  write(plan.name, filesOf(plan));
  out.write(`Wrote ./${plan.name}. To test it:\n\n  (cd ${plan.name} && npm install && npm test)\n\n`);
  out.write(`To try it in tzsh, from here:\n\n  module_path+=($PWD); zmodload ${plan.name}; ${trial(plan)}\n`);
});

export default defineModule({ builtins: { 'new-module': newModule } });
