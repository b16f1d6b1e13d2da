// How each meaning is worded in each of the styles of `whence`.
import type { ShellFunction } from '../../state/index.ts';
import { quote, visible } from '../../syntax/quote.ts';
import * as sys from '../../sys/index.ts';
import { aliasCommand } from '../alias.ts';
import { functionText } from '../function-text.ts';
import type { Meaning } from './meanings.ts';

/** How to word a meaning. */
export interface Wording {
  /** `-w`, `-c`, `-v`, none of them, or `command -v`. */
  readonly style: 'word' | 'csh' | 'verbose' | 'plain' | 'reusable';
  /** Set if functions are printed whole. */
  readonly indent?: string;
  /** Whether a program's symbolic links are followed, to the end (`-s`) or a step at a time (`-S`). */
  readonly links?: 'end' | 'steps';
}

const MOST_LINKS = 40;

const ALIAS_PHRASES = {
  alias: { csh: 'aliased to', verbose: 'an alias for' },
  'global alias': { csh: 'globally aliased to', verbose: 'a global alias for' },
  'suffix alias': { csh: 'suffix aliased to', verbose: 'a suffix alias for' },
};

const PHRASES = {
  reserved: { csh: 'shell reserved word', verbose: 'a reserved word' },
  builtin: { csh: 'shell built-in command', verbose: 'a shell builtin' },
};

/** `path` with its first symbolic link replaced by the link's target. Undefined if it has none. */
function followOneLink(path: string): string | undefined {
  const parts = path.split('/').filter((part) => part !== '' && part !== '.');
  const resolved: string[] = [];
  for (const [index, part] of parts.entries()) {
    const target = part === '..' ? undefined : sys.readlink(`/${[...resolved, part].join('/')}`);
    if (typeof target === 'string') {
      const start = target.startsWith('/') ? [target] : ['', ...resolved, target];
      return [...start, ...parts.slice(index + 1)].join('/');
    }
    if (part === '..') resolved.pop();
    else resolved.push(part);
  }
  return undefined;
}

function linkSteps(path: string, links: Wording['links']): string {
  const end = links === undefined || !path.startsWith('/') ? path : sys.realpath(path);
  if (typeof end === 'number' || end === path) return '';
  const steps: string[] = [];
  let step = links === 'steps' ? followOneLink(path) : undefined;
  while (step !== undefined && steps.length < MOST_LINKS) {
    const next = followOneLink(step);
    if (next !== undefined) steps.push(step);
    step = next;
  }
  return [...steps, end].map((target) => ` -> ${target}`).join('');
}

function functionOrigin({ name, body, file, autoload }: ShellFunction): string {
  const source = body === undefined ? autoload?.directory && `${autoload.directory}/${name}` : file;
  return `${body === undefined ? 'an autoload' : 'a'} shell function${source ? ` from ${quote(source)}` : ''}`;
}

/** The line, or lines, that tell of `meaning`. */
export function describe(meaning: Meaning, { style, indent, links }: Wording): string {
  const { name } = meaning;
  if (style === 'word') return `${name}: ${meaning.kind}\n`;
  const brief = style === 'plain' || style === 'reusable';
  const sentence = (phrase: string): string => `${visible(name)}${style === 'csh' ? ':' : ' is'} ${phrase}\n`;
  switch (meaning.kind) {
    case 'none':
      return brief ? '' : `${name} not found\n`;
    case 'reserved':
    case 'builtin':
      return brief ? `${name}\n` : sentence(PHRASES[meaning.kind][style]);
    case 'function':
      if (indent !== undefined) return functionText(meaning.fn, indent);
      return brief ? `${name}\n` : sentence(functionOrigin(meaning.fn));
    case 'hashed':
      return style === 'verbose' ? sentence(`hashed to ${visible(meaning.path)}`) : `${meaning.path}\n`;
    case 'command':
      return `${style === 'verbose' ? `${name} is ${quote(meaning.path)}` : meaning.path}${linkSteps(meaning.path, links)}\n`;
    default: {
      const { alias, kind } = meaning;
      if (style === 'reusable') return aliasCommand(name, alias, kind === 'suffix alias' ? 'suffixAliases' : 'aliases');
      return brief ? `${alias.text}\n` : sentence(`${ALIAS_PHRASES[kind][style]} ${visible(alias.text)}`);
    }
  }
}
