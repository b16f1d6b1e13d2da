// zsh/zselect: waiting until descriptors are ready.
import { builtin, BuiltinError, defineModule, loadAddon, type ModuleShell, sys } from 'tzsh/module';
import { type Condition, conditions, parseRequest, type Request, type Watch } from './request.ts';

interface Calls {
  /** The events to ask for, and those that mean that a condition holds. */
  readonly asks: Readonly<Record<Condition, number>>;
  readonly answers: Readonly<Record<Condition, number>>;
  /** The events of each descriptor, or a negative errno. A negative descriptor is passed over. */
  poll(descriptors: number[], events: number[], milliseconds: number): number[] | number;
}

const calls = loadAddon<Calls>('zselect');
const LARGEST_INTEGER = 2 ** 31 - 1;

function failure(error: number): BuiltinError {
  return new BuiltinError(`error on select: ${sys.errorText(error)}`);
}

/** The watches that are satisfied. None if the time runs out. */
function wait(shell: ModuleShell, { watches, seconds }: Request): Watch[] {
  const descriptors = watches.map(({ descriptor }) => descriptor);
  const asked = watches.map(({ condition }) => calls.asks[condition]);
  const isOpen = (descriptor: number): boolean => descriptor <= LARGEST_INTEGER && sys.isOpen(descriptor);
  if (!descriptors.every(isOpen)) throw failure(sys.errno.EBADF);
  const deadline = sys.monotonicSeconds() + seconds;
  const left = (): number => Math.min(Math.max(0, deadline - sys.monotonicSeconds()) * 1000, LARGEST_INTEGER);
  for (;;) {
    const events = shell.code.retryInterrupted(() => calls.poll(descriptors, asked, Math.ceil(left())));
    if (typeof events === 'number') throw failure(events);
    const ready = watches.filter(({ condition }, index) => events[index] & calls.answers[condition]);
    if (ready.length > 0 || left() === 0) return ready;
    // A hang-up is reported whether it was asked for or not, and would end every later poll at once.
    for (const [index, event] of events.entries()) if (event !== 0) descriptors[index] = -1;
  }
}

function report(shell: ModuleShell, request: Request, ready: readonly Watch[]): void {
  const words: string[] = [];
  const letters = new Map<string, string>();
  for (const condition of conditions) {
    const found = new Set(ready.filter((watch) => watch.condition === condition).map((watch) => watch.descriptor));
    if (found.size > 0) words.push(`-${condition}`);
    for (const descriptor of [...found].sort((one, other) => one - other).map(String)) {
      words.push(descriptor);
      letters.set(descriptor, (letters.get(descriptor) ?? '') + condition);
    }
  }
  if (request.association === undefined) shell.parameters.set(request.array, words);
  else shell.parameters.setAssociation(request.association, letters);
}

const zselect = builtin({}, ({ shell, operands }) => {
  const request = parseRequest(shell, operands);
  const ready = wait(shell, request);
  if (ready.length === 0) return 1;
  report(shell, request, ready);
  return 0;
});

export default defineModule({ strings: 'bytes', builtins: { zselect } });
