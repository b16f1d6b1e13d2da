// Words made of parts that are completed one at a time: `_multi_parts` and `_sep_parts`.
import { Options, PASSED_ON } from '../options.ts';
import type { Run, Utility } from '../run.ts';
import { expandArray } from '../shell-code.ts';

const SUFFIXES = 'SrRq';
const OTHERS = 'JVXxMFPo12nf';

/** The parts that `typed` may stand for: itself alone, if it is one. */
function partsFor(run: Run, typed: string, parts: readonly string[], options: Options): string[] {
  const { completion } = run;
  const unique = [...new Set(parts)];
  if (unique.includes(completion.unquote(typed))) return [completion.unquote(typed)];
  let found: string[] = [];
  run.adds(() => {
    [completion.prefix, completion.suffix] = [typed, ''];
    found = run.matching(options.words('M'), unique, (part) => part);
  });
  return found;
}

/** Adds the choices for one part, between the parts that are settled and the text that was typed after it. */
function addPart(
  run: Run,
  settled: string,
  typed: string,
  after: string,
  options: readonly string[],
  parts: readonly string[],
): boolean {
  const { completion } = run;
  return run.adds(() => {
    completion.prefix = completion.quote(settled) + typed;
    if (after !== '') completion.suffix = after;
    run.add([...options, '-p', settled, '-s', completion.unquote(after)], parts);
  });
}

export const multiParts: Utility = (run, args) => {
  const options = new Options(args, `${PASSED_ON}fi`);
  if (args.length > 2 && /^--?$/.test(args[0])) args.shift();
  const [separator = '/', source = ''] = args;
  const typed = run.completion.prefix.split(separator);
  const headOf = (word: string): string => word.split(separator, 1)[0];
  const [passed, endings] = [options.words(OTHERS), options.words(SUFFIXES)];
  let words = expandArray(run.shell, source);
  let settled = '';
  for (const [index, part] of typed.slice(0, -1).entries()) {
    const heads = partsFor(run, part, words.filter((word) => word.includes(separator)).map(headOf), options);
    if (heads.length !== 1)
      return addPart(
        run,
        settled,
        part,
        separator + typed.slice(index + 1).join(separator),
        [...passed, '-S', ''],
        heads,
      );
    const start = heads[0] + separator;
    words = words.filter((word) => word.startsWith(start) && word !== start).map((word) => word.slice(start.length));
    settled += start;
  }
  const last = typed[typed.length - 1];
  const candidates = options.has('i') ? new Set(partsFor(run, last, words.map(headOf), options)) : undefined;
  const only = words.filter((word) => candidates?.has(headOf(word)));
  if (only.length === 1) return addPart(run, settled, last, '', [...passed, ...endings], only);
  const branches = new Set(words.filter((word) => word.includes(separator)).map((word) => headOf(word) + separator));
  const leaves = words.filter((word) => !word.includes(separator) && !branches.has(word + separator));
  const added = [
    addPart(run, settled, last, '', [...passed, '-S', ''], [...branches]),
    addPart(run, settled, last, '', [...passed, ...endings], leaves),
  ];
  return added.includes(true);
};

export const separateParts: Utility = (run, args) => {
  const options = new Options(args, PASSED_ON);
  let typed = run.completion.prefix;
  let settled = '';
  for (let at = 0; at < args.length; at += 2) {
    const parts = expandArray(run.shell, args[at]);
    const separator = args.at(at + 1);
    const end = separator === undefined ? -1 : typed.indexOf(separator);
    const passed = [
      ...options.words(OTHERS),
      ...(separator === undefined ? options.words(SUFFIXES) : ['-qS', separator]),
    ];
    if (end < 0) return addPart(run, settled, typed, '', passed, parts);
    const found = partsFor(run, typed.slice(0, end), parts, options);
    if (found.length !== 1)
      return addPart(run, settled, typed.slice(0, end), typed.slice(end), ['-S', '', ...passed], found);
    settled += found[0] + separator;
    typed = typed.slice(end + (separator?.length ?? 0));
  }
  return false;
};
