// zsh/db/gdbm: associative arrays whose entries live in GDBM files.
import {
  arrayParameter,
  associationParameter,
  type Attachment,
  builtin,
  BuiltinError,
  defineModule,
  defineState,
  type ModuleShell,
  warn,
} from 'tzsh/module';
import { Database, loadLibrary } from './database.ts';

const BACKEND = 'db/gdbm';

/** The tied parameters, the oldest first. */
const tiesOf = defineState(() => new Map<Attachment, Database>());

function tieNamed(shell: ModuleShell, name: string): [Attachment, Database] | undefined {
  return [...tiesOf(shell)].find(([attachment]) => attachment.isReachedBy(name));
}

function tie(shell: ModuleShell, name: string, database: Database, access: 'read' | 'write'): void {
  const parameter = associationParameter({
    get: (_, key) => database.get(key),
    keys: () => database.keys(),
    set: access === 'write' ? (_, key, value) => database.set(key, value) : undefined,
    delete: (_, key) => database.delete(key),
    clear: () => database.keys().forEach((key) => database.delete(key)),
    unset() {
      tiesOf(shell).delete(attachment);
      database.close();
    },
  });
  const attachment = shell.parameters.attach(name, parameter);
  tiesOf(shell).set(attachment, database);
}

const ztie = builtin(
  { options: { d: 'value', f: 'value', r: 'flag' }, operands: [1, Infinity] },
  ({ options, operands: [name], shell }) => {
    if (options.d === undefined) throw new BuiltinError(`you must pass \`-d ${BACKEND}'`);
    if (options.f === undefined) throw new BuiltinError("you must pass `-f' with a filename");
    if (options.d !== BACKEND) throw new BuiltinError(`unsupported backend type \`${options.d}'`);
    if (!shell.parameters.isName(name) || name.endsWith(']'))
      throw new BuiltinError(`cannot create the requested parameter ${name}`);
    // The name may be tied to this very file, and so hold its lock.
    if (tieNamed(shell, name) !== undefined) shell.parameters.unset(name);
    const access = options.r ? 'read' : 'write';
    const database = new Database(shell, options.f, access);
    try {
      tie(shell, name, database, access);
    } catch (error) {
      database.close();
      throw error;
    }
  },
);

const zuntie = builtin({ options: { u: 'flag' }, operands: [1, Infinity] }, (call) => {
  const { parameters } = call.shell;
  let status = 0;
  for (const name of call.operands) {
    const attachment = tieNamed(call.shell, name)?.[0];
    if (attachment === undefined) {
      status = warn(
        call,
        parameters.typeOf(name) === undefined ? `cannot untie ${name}` : `not a tied gdbm hash: ${name}`,
      );
    } else if (call.options.u) attachment.release();
    else parameters.unset(name);
  }
  return status;
});

const zgdbmpath = builtin({ operands: [1, Infinity] }, ({ operands: [name], shell }) => {
  const database = tieNamed(shell, name)?.[1];
  if (database === undefined) {
    const problem = shell.parameters.typeOf(name) === undefined ? 'no such parameter' : 'not a tied gdbm parameter';
    throw new BuiltinError(`${problem}: ${name}`);
  }
  shell.parameters.set('REPLY', database.path);
});

const tiedNames = arrayParameter({
  standing: 'ordinary',
  get: (shell) => [...tiesOf(shell).keys()].map(({ name }) => name),
});

export default defineModule({
  strings: 'bytes',
  builtins: { ztie, zuntie, zgdbmpath },
  parameters: { zgdbm_tied: tiedNames },
  setUp: loadLibrary,
});
