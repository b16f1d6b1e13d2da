// Recognises a parameter expansion at the cursor.

/** An expansion that the cursor is in. */
export interface ParameterAtCursor {
  readonly form: 'bare' | 'braced';
  /** The range of its name, if the cursor is there, rather than among its flags or modifiers. */
  readonly name: { readonly start: number; readonly end: number } | undefined;
}

const BRACED_OPENING = /\$\{(?:\([^)]*\))?[\^=~]*[#+]?"*/y;
const BARE_OPENING = /\$[\^=~]*(?:[#+])?/y;
const NAME = /[\w\x80-\xff]*/y;

function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return start + (pattern.exec(text)?.[0].length ?? 0);
}

/** The offsets of the last live `$` before the cursor, and of each `${` that is still open there. */
function scan(word: string, cursor: number): { dollar: number | undefined; open: number[] } {
  const open: number[] = [];
  let dollar: number | undefined;
  let quote = '';
  for (let index = 0; index < cursor; index++) {
    const character = word[index];
    if (character === quote) quote = '';
    else if (quote === "'") continue;
    else if (character === '\\') index++;
    else if (quote === '' && (character === "'" || character === '"')) quote = character;
    else if (character === '}') open.pop();
    else if (character === '$' && !(quote === '' && word[index + 1] === "'")) {
      dollar = index;
      if (word[index + 1] === '{') open.push(index);
    }
  }
  return { dollar, open };
}

/** The expansion that offset `cursor` of `word` is in, if any. */
export function findParameter(word: string, cursor: number): ParameterAtCursor | undefined {
  const { dollar, open } = scan(word, cursor);
  if (dollar === undefined) return undefined;
  const form = word[dollar + 1] === '{' ? 'braced' : 'bare';
  const start = endOf(form === 'braced' ? BRACED_OPENING : BARE_OPENING, word, dollar);
  const end = endOf(NAME, word, start);
  if (cursor >= start && cursor <= end) return { form, name: { start, end } };
  if (open.length > 0) return { form: 'braced', name: undefined };
  return form === 'bare' && end > start && /^:[\w:&]*$/.test(word.slice(end, cursor))
    ? { form, name: undefined }
    : undefined;
}
