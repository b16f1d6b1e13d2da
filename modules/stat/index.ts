// zsh/stat: the status of files.
import { builtin, type BuiltinCall, BuiltinError, defineModule, defineState, sys, warn } from 'tzsh/module';
import { Request } from './request.ts';
import { type Element, elements, Status } from './status.ts';

const NAME_WIDTH = 8;

const statusOf = defineState(() => new Status());

function filesOf({ descriptor, files }: Request): readonly (string | number)[] {
  if (descriptor === undefined && files.length === 0) throw new BuiltinError('no files given');
  if (descriptor !== undefined && files.length > 0) throw new BuiltinError('no files allowed with -f');
  return descriptor === undefined ? files : [descriptor];
}

/** Looks at a file, or throws the reason why it cannot. */
function examine({ shell }: BuiltinCall, request: Request, file: string | number): Status {
  if (typeof file === 'number') shell.descriptors.makeReal();
  const status = statusOf(shell);
  const outcome = status.read(file, request.links);
  if (outcome === 0) return status;
  sys.setLastError(-outcome);
  throw new BuiltinError(`${file}: ${sys.errorText(outcome)}`);
}

function chosenBy(request: Request): readonly Element[] {
  return request.element === undefined ? elements : [request.element];
}

function describe(request: Request, status: Status, element: Element): string {
  const value = status.show(element, request);
  return request.namesElements ? `${element} ${value}` : value;
}

function assignArray(call: BuiltinCall, request: Request, name: string): void {
  const values: string[] = [];
  for (const file of filesOf(request)) {
    const status = examine(call, request, file);
    if (request.namesFiles && typeof file === 'string') values.push(file);
    for (const element of chosenBy(request)) values.push(describe(request, status, element));
  }
  call.shell.parameters.set(name, values);
}

function assignAssociation(call: BuiltinCall, request: Request, name: string): void {
  const [file, ...others] = filesOf(request);
  if (others.length > 0) throw new BuiltinError('only one file allowed with -H');
  const status = examine(call, request, file);
  const entries = chosenBy(request).map((element): [string, string] => [element, describe(request, status, element)]);
  if (request.namesFiles && typeof file === 'string') entries.unshift(['name', file]);
  call.shell.parameters.setAssociation(name, entries);
}

function layOut(request: Request, status: Status, name: string | undefined): string {
  if (request.element !== undefined) {
    return `${name === undefined ? '' : `${name} `}${describe(request, status, request.element)}\n`;
  }
  const heading = (element: Element): string => (request.namesElements === false ? '' : element.padEnd(NAME_WIDTH));
  const lines = elements.map((element) => `${heading(element)}${status.show(element, request)}\n`);
  return (name === undefined ? '' : `${name}:\n`) + lines.join('');
}

function print(call: BuiltinCall, request: Request): number {
  const files = filesOf(request);
  const namesFiles = request.descriptor === undefined && (request.namesFiles ?? files.length > 1);
  let result = 0;
  for (const [index, file] of files.entries()) {
    try {
      call.out.write(layOut(request, examine(call, request, file), namesFiles ? `${file}` : undefined));
      if (request.element === undefined && index + 1 < files.length) call.out.write('\n');
    } catch (thrown) {
      if (!(thrown instanceof BuiltinError)) throw thrown;
      result = warn(call, thrown.message);
    }
  }
  return result;
}

const zstat = builtin({ keeps: 'both' }, (call) => {
  const request = new Request(call.operands);
  const { array, association } = request;
  if (array !== undefined && association !== undefined) throw new BuiltinError('both array and hash requested');
  if (request.listsElements) {
    return array === undefined ? call.out.write(`${elements.join(' ')}\n`) : call.shell.parameters.set(array, elements);
  }
  if (array !== undefined) return assignArray(call, request, array);
  return association === undefined ? print(call, request) : assignAssociation(call, request, association);
});

export default defineModule({ strings: 'bytes', undoable: true, builtins: { stat: zstat, zstat } });
