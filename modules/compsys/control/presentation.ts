// Once the matches are in: the styles that decide on the menu, the list and its colours.
import { isTrue, type Run } from '../run.ts';
import { format } from './heading.ts';

const PARAMETER_STYLES: Readonly<Record<string, string>> = {
  'list-prompt': 'LISTPROMPT',
  'select-prompt': 'MENUPROMPT',
  'select-scroll': 'MENUSCROLL',
};

/** The `menu` style of the tags that have matches, or else of the `default` tag. */
function menuValues(run: Run): readonly string[] {
  const { menus, completion } = run;
  const fruitful = menus.filter(({ count }, index) => count < (menus[index + 1]?.count ?? completion.matches.count));
  const values = fruitful.flatMap((menu) => menu.values ?? []);
  return values.length > 0 ? values : (run.style('default', 'menu') ?? []);
}

function decideMenu(run: Run): void {
  const { shell, completion } = run;
  const { parameters } = shell;
  const values = menuValues(run);
  if (values.length === 0) return;
  const isLong = (): boolean =>
    Number(parameters.getKey('compstate', 'list_lines')) + (parameters.getInteger('BUFFERLINES') ?? 1) >=
    (parameters.getInteger('LINES') ?? 24);
  const onlyLists = completion.insert === '';
  const applies = (test: (word: string) => boolean): boolean =>
    values.some((value) => {
      const [word, limit = '0'] = value.split('=');
      if (!test(word)) return false;
      if (limit === 'long-list') return isLong() && completion.list.includes('list');
      return !onlyLists && (limit === 'long' ? isLong() : completion.matches.count >= Number(limit));
    });
  const selects = applies((word) => word === 'select') && !values.includes('no-select');
  const selectsAtOnce = selects && values.some((value) => value.startsWith('select=long')) && isLong();

  if (!/\d|all/.test(completion.insert)) {
    if (applies((word) => /^(?:false|no|off|0)$/.test(word))) completion.insert = 'unambiguous';
    else if (applies(isTrue) || selectsAtOnce) completion.insert = 'menu';
    else if (applies((word) => word === 'auto') && completion.insert === 'unambiguous')
      completion.insert = 'automenu-unambiguous';
  }
  const mode = values.find((value) => /^(?:interactive|search(?:-backward)?)$/.test(value));
  if (selects && shell.modules.load('zsh/complist')) parameters.set('MENUSELECT', '0');
  else parameters.unset('MENUSELECT');
  if (selects && mode !== undefined) parameters.set('MENUMODE', mode === 'search' ? 'search-forward' : mode);
  else parameters.unset('MENUMODE');
}

function applyListParameters(run: Run): void {
  const { shell } = run;
  const settings = Object.entries(PARAMETER_STYLES).map(([style, name]) => [name, run.text('default', style)] as const);
  if (run.colors.size > 0)
    settings.push(['ZLS_COLORS', [...run.colors].map((color) => color.replaceAll(':', '\\:')).join(':')]);
  for (const [name, value] of settings) {
    if (value !== undefined && shell.modules.load('zsh/complist')) shell.parameters.set(name, value);
  }
}

function warnOfNoMatches(run: Run): void {
  const template = run.text('warnings', 'format');
  const sought = [...run.sought];
  if (!template || sought.length === 0) return;
  const quoted = sought.map((description) => `\`${description}'`);
  const listed = quoted.length < 3 ? quoted.join(' or ') : `${quoted.slice(0, -1).join(', ')}, or ${quoted.at(-1)}`;
  run.add(['-x', format(run, template, [`d:${listed}`, `D:${sought.join('\n')}`])], []);
  run.hasMessage = true;
}

export function present(run: Run): void {
  const { completion } = run;
  const { count } = completion.matches;
  if (count > 1 || completion.oldList === 'keep') decideMenu(run);
  if (count === 0 && !run.hasMessage) warnOfNoMatches(run);
  if (count === 0 && run.hasMessage) [completion.insert, completion.list] = ['', 'list force'];
  else if (count > 0 && count >= run.forceListFrom)
    completion.list = `${completion.list.replace('ambiguous', 'list')} force`;
  applyListParameters(run);
}
