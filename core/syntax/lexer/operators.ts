// Reads control and redirection operators, longest first.

import type { RedirectionOperator } from '../nodes.ts';
import { Code } from './characters.ts';
import type { Input } from './input.ts';
import type { ControlOperator } from './tokens.ts';

/** Moves past the next character if it is the one given. An operator may be continued over lines. */
function take(input: Input, code: Code): boolean {
  let index = input.position;
  while (input.codeAt(index) === Code.Backslash && input.codeAt(index + 1) === Code.Newline) index += 2;
  if (input.codeAt(index) !== code) return false;
  input.position = index + 1;
  return true;
}

function takeClobber(input: Input): boolean {
  return take(input, Code.Bar) || take(input, Code.Bang);
}

/** Takes a second `<` or `>`, unless that starts a process substitution. */
function takeRepeated(input: Input, code: Code): boolean {
  const substitutes =
    input.codeAt(input.position) === code && input.codeAt(input.position + 1) === Code.OpenParenthesis;
  return !substitutes && take(input, code);
}

/** Reads the operator that starts with `;`, `&` or `|`. */
export function readControlOperator(input: Input): ControlOperator {
  switch (input.codeAt(input.position++)) {
    case Code.Semicolon:
      if (take(input, Code.Semicolon)) return ';;';
      if (take(input, Code.Ampersand)) return ';&';
      return take(input, Code.Bar) ? ';|' : ';';
    case Code.Ampersand:
      if (take(input, Code.Ampersand)) return '&&';
      return takeClobber(input) ? '&|' : '&';
    default:
      if (take(input, Code.Bar)) return '||';
      return take(input, Code.Ampersand) ? '|&' : '|';
  }
}

/** Reads the operator that starts with `<`, `>` or `&>`, and gives its standard spelling. */
export function readRedirectionOperator(input: Input): RedirectionOperator {
  if (take(input, Code.Less)) return readInputOperator(input);
  let both = take(input, Code.Ampersand);
  input.position++;
  if (takeRepeated(input, Code.Greater)) {
    both ||= take(input, Code.Ampersand);
    if (takeClobber(input)) return both ? '&>>|' : '>>|';
    return both ? '&>>' : '>>';
  }
  if (both) return takeClobber(input) ? '&>|' : '&>';
  if (take(input, Code.Ampersand)) return takeClobber(input) ? '&>|' : '>&';
  return takeClobber(input) ? '>|' : '>';
}

function readInputOperator(input: Input): RedirectionOperator {
  if (take(input, Code.Greater)) return '<>';
  if (take(input, Code.Ampersand)) return '<&';
  if (!takeRepeated(input, Code.Less)) return '<';
  if (take(input, Code.Less)) return '<<<';
  return take(input, Code.Dash) ? '<<-' : '<<';
}
