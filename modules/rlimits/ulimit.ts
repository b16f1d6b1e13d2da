// `ulimit`, whose options and values alternate.
import { builtin, type BuiltinCall, BuiltinError, sys, warn } from 'tzsh/module';
import { capped, change, descriptions, numbered, withHard } from './resources.ts';

const HEADING_WIDTH = 36;

/** What the arguments so far have asked for. */
class Request {
  hard = false;
  soft = false;
  all = false;
  /** The resource that the next value is for. It is shown if no value comes. */
  chosen: sys.Resource | undefined = undefined;
  readonly shown = new Set<sys.Resource>();

  choose(resource: sys.Resource | undefined): void {
    if (this.chosen !== undefined) this.shown.add(this.chosen);
    if (this.all && (resource !== undefined || this.shown.size > 0))
      throw new BuiltinError('no limits allowed with -a');
    this.chosen = resource;
  }
}

function resourceByNumber(text: string | undefined): sys.Resource {
  if (text === undefined) throw new BuiltinError('number required after -N');
  if (!/^-?\d+$/.test(text)) throw new BuiltinError(`invalid number: ${text}`);
  return numbered(Number(text));
}

function resourceByLetter(letter: string): sys.Resource {
  const resource = sys.resourceNames.find((name) => descriptions[name].letter === letter);
  if (resource === undefined) throw new BuiltinError(`bad option: -${letter}`);
  return resource;
}

/** Reads one word of options. `-N` may take its number off the front of `rest`. */
function readOptions(request: Request, word: string, rest: string[]): void {
  const letters = sys.splitCharacters(word.slice(1));
  if (letters.length === 0) throw new BuiltinError('missing option letter');
  for (const [index, letter] of letters.entries()) {
    if (letter === 'N') return request.choose(resourceByNumber(word.slice(index + 2) || rest.shift()));
    if (letter === 'H') request.hard = true;
    else if (letter === 'S') request.soft = true;
    else if (letter === 'a') request.all = true;
    else if (letter !== '-') request.choose(resourceByLetter(letter));
  }
}

function parseValue(text: string, resource: sys.Resource): bigint {
  if (text === 'unlimited') return sys.unlimited;
  if (text === 'hard') return sys.getLimit(resource).hard;
  if (!/^\d*$/.test(text)) throw new BuiltinError(`invalid number: ${text}`);
  return capped(BigInt(text) * descriptions[resource].unit);
}

function set(call: BuiltinCall, request: Request, text: string): number {
  if (request.all) throw new BuiltinError('no arguments allowed after -a');
  const resource = request.chosen ?? 'filesize';
  const value = parseValue(text, resource);
  request.chosen = undefined;
  call.shell.processes.separate();
  let wanted = sys.getLimit(resource, 'children');
  if (request.hard) wanted = withHard(wanted, value);
  if (request.soft || !request.hard) wanted = { ...wanted, soft: value };
  // The superuser's hard limit goes up with the soft one.
  if (wanted.soft > wanted.hard && sys.geteuid() === 0) wanted = { soft: value, hard: value };
  const problem = wanted.soft > wanted.hard ? 'value exceeds hard limit' : change(resource, wanted, 'shell');
  return problem === undefined ? 0 : warn(call, problem);
}

function show({ out }: BuiltinCall, request: Request): void {
  for (const [number, resource] of sys.resourceNames.entries()) {
    if (!request.all && !request.shown.has(resource)) continue;
    const { letter, heading, unit } = descriptions[resource];
    const value = sys.getLimit(resource, 'children')[request.hard ? 'hard' : 'soft'];
    if (request.shown.size !== 1) out.write(`-${letter ?? `N ${number}`}: ${heading}`.padEnd(HEADING_WIDTH));
    out.write(`${value === sys.unlimited ? 'unlimited' : value / unit}\n`);
  }
}

export const ulimit = builtin({}, (call) => {
  const { operands } = call;
  const request = new Request();
  let status: number | undefined;
  for (let word = operands.shift(); word !== undefined; word = operands.shift()) {
    if (word.startsWith('-')) readOptions(request, word, operands);
    else status = (status ?? 0) | set(call, request, word);
  }
  request.choose(undefined);
  if (status === undefined && !request.all && request.shown.size === 0) request.shown.add('filesize');
  show(call, request);
  return status ?? 0;
});
