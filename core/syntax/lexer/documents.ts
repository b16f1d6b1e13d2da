// Reads the bodies of here-documents, which follow the line that asked for them.

import { unquote } from '../quote.ts';
import type { Input } from './input.ts';

/** A here-document whose body is filled in at the next newline. */
export interface PendingDocument {
  readonly document: { readonly delimiter: string; readonly quoted: boolean; body: string };
  readonly stripsTabs: boolean;
}

/** A here-document for `<<word` or `<<-word`, so far empty. */
export function expectDocument(operator: '<<' | '<<-', word: string): PendingDocument {
  const stripsTabs = operator === '<<-';
  const delimiter = unquote(word);
  const document = {
    delimiter: stripsTabs ? withoutTabs(delimiter) : delimiter,
    quoted: /['"\\]/.test(word),
    body: '',
  };
  return { document, stripsTabs };
}

/** Reads up to the delimiter's line. False if the input ended first, which also ends the document. */
export function readDocument(input: Input, { document, stripsTabs }: PendingDocument): boolean {
  input.open.push(stripsTabs ? 'heredocd' : 'heredoc');
  let body = '';
  let line = readLine(input);
  for (; line !== undefined; line = readLine(input)) {
    if (stripsTabs) line = withoutTabs(line);
    while (!document.quoted && isContinued(line)) line = line.slice(0, -2) + (readLine(input) ?? '');
    if ((line.endsWith('\n') ? line.slice(0, -1) : line) === document.delimiter) break;
    body += line;
  }
  document.body = body;
  input.open.pop();
  return line !== undefined;
}

function readLine(input: Input): string | undefined {
  while (input.position >= input.text.length) if (!input.refill()) return undefined;
  const start = input.position;
  const newline = input.text.indexOf('\n', start);
  input.position = newline < 0 ? input.text.length : newline + 1;
  return input.text.slice(start, input.position);
}

function isContinued(line: string): boolean {
  if (!line.endsWith('\\\n')) return false;
  let backslashes = 1;
  while (line[line.length - 2 - backslashes] === '\\') backslashes++;
  return backslashes % 2 === 1;
}

function withoutTabs(line: string): string {
  let index = 0;
  while (line[index] === '\t') index++;
  return line.slice(index);
}
