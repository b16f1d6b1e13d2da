// zsh/hlgroup: the groups of `.zle.hlgroups`, in the forms that other programs take.
import { associationParameter, defineModule, type ParameterFeature, type TextAttributes } from 'tzsh/module';

const GROUPS = '.zle.hlgroups';
const PLAIN: TextAttributes = { bold: false, faint: false, standout: false, underline: false, italic: false };
const RENDITION = /\x1b\[([\d;:]*)m/g;

/** A view of the groups. `present` is given the sequence that changes text of any look to a group's. */
function view(present: (sequence: string) => string): ParameterFeature {
  return associationParameter({
    keys: ({ parameters }) => parameters.getAssociation(GROUPS)?.keys() ?? [],
    get({ parameters, screen }, group) {
      const specification = parameters.getKey(GROUPS, group);
      if (specification === undefined) return undefined;
      return present(screen.transition({}, { ...PLAIN, ...screen.parseHighlight(specification).attributes }));
    },
  });
}

function renditions(sequence: string): string {
  return Array.from(sequence.matchAll(RENDITION), ([, numbers]) => numbers || '0').join(';') || '0';
}

export default defineModule({
  strings: 'bytes',
  undoable: true,
  parameters: { '.zle.esc': view((sequence) => sequence), '.zle.sgr': view(renditions) },
});
