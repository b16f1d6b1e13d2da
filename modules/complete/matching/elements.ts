// The patterns inside a matcher. Each element stands for exactly one character.
import { sys } from 'tzsh/module';

/** A range of character codes, or a class such as `upper`. */
export type Member = { readonly first: number; readonly last: number } | { readonly class: string };

/** One character's worth of pattern. A `set` is written `[...]`, and a `correspondence` is written `{...}`. */
export type Element =
  | { readonly kind: 'literal'; readonly code: number }
  | { readonly kind: 'any' }
  | { readonly kind: 'set'; readonly negated: boolean; readonly members: readonly Member[] }
  | { readonly kind: 'correspondence'; readonly members: readonly Member[] };

function holds(member: Member, code: number): boolean {
  if ('first' in member) return code >= member.first && code <= member.last;
  if (member.class === 'ascii') return code < 0x80;
  const name = sys.characterClasses.find((known) => known === member.class);
  return name !== undefined && sys.isInClass(code, name);
}

function accepts(element: Element, code: number): boolean {
  if (element.kind === 'literal') return element.code === code;
  if (element.kind === 'any') return true;
  const found = element.members.some((member) => holds(member, code));
  return element.kind === 'set' && element.negated ? !found : found;
}

/** Whether `pattern` matches the characters of `text` that start at `start`. */
export function fitsAt(pattern: readonly Element[], text: string, start: number): boolean {
  if (start < 0 || start + pattern.length > text.length) return false;
  for (let offset = 0; offset < pattern.length; offset++) {
    if (!accepts(pattern[offset], text.charCodeAt(start + offset))) return false;
  }
  return true;
}

function sizeOf(member: Member): number {
  return 'first' in member ? member.last - member.first + 1 : 1;
}

/** Whether `code` stands in `members` at the place where `typedCode` stands in `typedMembers`. */
function corresponds(
  typedMembers: readonly Member[],
  typedCode: number,
  members: readonly Member[],
  code: number,
): boolean {
  let place = 0;
  for (const typed of typedMembers) {
    if (!holds(typed, typedCode)) {
      place += sizeOf(typed);
      continue;
    }
    if ('first' in typed) place += typedCode - typed.first;
    for (const member of members) {
      if (place >= sizeOf(member)) place -= sizeOf(member);
      else if ('first' in member) return code === member.first + place;
      else if ('first' in typed) return holds(member, code);
      else if (typed.class === 'lower' && member.class === 'upper') return code === sys.upperCode(typedCode);
      else if (typed.class === 'upper' && member.class === 'lower') return code === sys.lowerCode(typedCode);
      else return typed.class === member.class ? code === typedCode : holds(member, code);
    }
    return false;
  }
  return false;
}

/** As `fitsAt`, for the candidate's side of a matcher whose other side has matched `typed` at `typedStart`. */
export function answersAt(
  typedPattern: readonly Element[],
  typed: string,
  typedStart: number,
  pattern: readonly Element[],
  text: string,
  start: number,
): boolean {
  if (start + pattern.length > text.length) return false;
  for (let offset = 0; offset < pattern.length; offset++) {
    const element = pattern[offset];
    const partner: Element | undefined = typedPattern[offset];
    const code = text.charCodeAt(start + offset);
    const fits =
      element.kind === 'correspondence' && partner?.kind === 'correspondence'
        ? corresponds(partner.members, typed.charCodeAt(typedStart + offset), element.members, code)
        : accepts(element, code);
    if (!fits) return false;
  }
  return true;
}
