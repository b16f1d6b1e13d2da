// `typeset` and its family: `declare`, `local`, `export`, `readonly`, `integer` and `float`.
// request.ts reads the options, command.ts picks the job, declarer.ts does it, and listing.ts prints.
import type { Builtin, Shell } from '../../state/index.ts';
import { builtin } from '../define.ts';
import { runTypeset, type Variant } from './command.ts';
import { readOptions, Request } from './request.ts';

export type { Variant } from './command.ts';
export { listParameters } from './listing.ts';

/** Whether `local` takes `-P`, as it does while zsh/param/private is loaded. */
export class PrivateScoping {
  enabled = false;
}

const OPTION_OR_NUMBER = /^[-+\d]/;

/** The one word that holds all the options, '' if there are none, or undefined if there may be more. */
function loneOption(args: readonly string[]): string | undefined {
  const first = args[0] ?? '';
  if (first[0] !== '-' && first[0] !== '+') return '';
  return first.length > 4 || OPTION_OR_NUMBER.test(args[1] ?? '') ? undefined : first;
}

/** At the top level there is no function for a parameter to be private to. */
function withoutPrivacy(shell: Shell, request: Request, implied: string): Request {
  if (shell.options.warnCreateGlobal) shell.diagnostics.warn('invalid local scope, using globals', 'private');
  const signs = new Map([...request.written.signs].filter(([letter]) => letter !== 'P'));
  return new Request({ ...request.written, signs }, implied.replace('P', ''));
}

/** Makes a member of the family. */
export function typesetBuiltin(variant: Variant): Builtin {
  // Functions run the same few declarations again and again.
  const usual = new Map<string, Request>();

  function requestOf(shell: Shell, args: readonly string[]): Request {
    const key = loneOption(args);
    const known = key === undefined ? undefined : usual.get(key);
    if (known !== undefined) return known;
    const takesPrivate = variant.alwaysLocal && shell.service(PrivateScoping).enabled;
    const request = new Request(
      readOptions(args, takesPrivate ? `${variant.letters}P` : variant.letters),
      variant.implied,
    );
    if (request.sets('P'))
      return shell.parameters.level > 0 ? request : withoutPrivacy(shell, request, variant.implied);
    if (key !== undefined) usual.set(key, request);
    return request;
  }

  return builtin({ keeps: 'both', special: true, assigns: true, undoable: true }, (call) =>
    runTypeset(call, variant, requestOf(call.shell, call.operands)),
  );
}

export const typeset = typesetBuiltin({ letters: 'AEFHLRTUZafghiklmnprtuxz', implied: '' });
export const exportBuiltin = typesetBuiltin({ letters: 'EFHLRTUZafhilprtu', implied: 'gx', posixWord: 'export' });
export const float = typesetBuiltin({ letters: 'EFHLRZghlprtux', implied: 'E' });
export const integer = typesetBuiltin({ letters: 'HLRZghilprtux', implied: 'i' });
export const local = typesetBuiltin({ letters: 'AEFHLRTUZahilnprtux', implied: '', alwaysLocal: true });
export const readonly = typesetBuiltin({ letters: 'AEFHLRTUZafghilptux', implied: 'r', posixWord: 'readonly' });
