// zsh/mapfile: files as the entries of an association.
import { associationParameter, defineModule, loadAddon, ShellError, sys } from 'tzsh/module';

/** A failure is a negative errno. */
interface Calls {
  read(path: string): string | number;
  write(path: string, content: string): number;
}

const calls = loadAddon<Calls>('mapfile');

function fileNames(): string[] {
  const listing = sys.readDirectory('.');
  return typeof listing === 'number' ? [] : listing.names;
}

const mapfile = associationParameter({
  undoable: true,
  keys: fileNames,
  // Listing a folder must not read every file in it.
  listedValue: '',
  get(_shell, path) {
    const content = calls.read(path);
    return typeof content === 'string' && content !== '' ? content : undefined;
  },
  set(shell, path, content) {
    shell.processes.separate();
    const outcome = calls.write(path, content);
    if (outcome < 0) throw new ShellError(`cannot write ${path}: ${sys.errorText(outcome)}`);
  },
  delete(shell, path) {
    shell.processes.separate();
    sys.unlink(path);
  },
});

export default defineModule({ strings: 'bytes', parameters: { mapfile } });
