// `umask`
import { BuiltinError } from '../state/index.ts';
import * as sys from '../sys/index.ts';
import { builtin } from './define.ts';

const EVERYTHING = 0o777;
const CLASSES: ReadonlyMap<string, number> = new Map(Object.entries({ u: 0o700, g: 0o070, o: 0o007, a: EVERYTHING }));
const PERMISSIONS: ReadonlyMap<string, number> = new Map(Object.entries({ r: 0o444, w: 0o222, x: 0o111 }));

function symbolic(mask: number): string {
  const allowedTo = (who: string): string[] =>
    [...PERMISSIONS].filter(([, bits]) => bits & (CLASSES.get(who) ?? 0) & ~mask).map(([letter]) => letter);
  return ['u', 'g', 'o'].map((who) => `${who}=${allowedTo(who).join('')}`).join(',');
}

function octal(mask: number): string {
  return `${mask & 0o700 ? '0' : ''}${mask.toString(8).padStart(3, '0')}`;
}

/** A clause such as `go-w` speaks of what is allowed, which is the opposite of the mask. */
function applyClause(mask: number, clause: string): number {
  let at = 0;
  let who = 0;
  for (; CLASSES.has(clause[at]); at++) who |= CLASSES.get(clause[at]) ?? 0;
  who ||= EVERYTHING;
  const operator = clause.at(at);
  if (operator === undefined) throw new BuiltinError('bad umask');
  if (!'+-='.includes(operator)) throw new BuiltinError(`bad symbolic mode operator: ${operator}`);
  let bits = 0;
  for (const letter of clause.slice(at + 1)) {
    const permission = PERMISSIONS.get(letter);
    if (permission === undefined) throw new BuiltinError(`bad symbolic mode permission: ${letter}`);
    bits |= permission & who;
  }
  if (operator === '-') return mask | bits;
  return (operator === '=' ? mask | who : mask) & ~bits;
}

function parseMask(text: string, mask: number): number {
  if (text === '') return mask;
  if (!/^\d/.test(text)) return text.split(',').reduce(applyClause, mask);
  if (!/^[0-7]+$/.test(text)) throw new BuiltinError('bad umask');
  return Number.parseInt(text.slice(-3), 8);
}

/** `umask` */
export const umask = builtin(
  { options: { S: 'flag' }, operands: [0, 1], undoable: true },
  ({ shell, options, operands, out }) => {
    const mask = sys.umask();
    if (operands.length === 0) {
      out.write(`${options.S ? symbolic(mask) : octal(mask)}\n`);
      return 0;
    }
    sys.umask(parseMask(operands[0], mask));
    if (shell.journal.active) shell.journal.record(() => sys.umask(mask));
    return 0;
  },
);
