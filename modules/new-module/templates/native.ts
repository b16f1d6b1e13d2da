import { builtin, BuiltinError, defineModule, loadAddon, sys, toBytes } from 'tzsh/module';

/** What addon.cc exports. Its strings are bytes, and a failure is a negative errno. */
interface Addon {
  fileSize(path: string): number;
}

const addon = loadAddon<Addon>('addon');

const size = builtin({ operands: [1, 1] }, ({ operands: [path], out }) => {
  const bytes = addon.fileSize(toBytes(path));
  if (bytes < 0) throw new BuiltinError(`${sys.errorText(bytes)}: ${path}`);
  out.write(`${bytes}\n`);
});

export default defineModule({ builtins: { 'new-builtin': size } });
