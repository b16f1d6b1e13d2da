// The `tzsh` field of a module's package.json. The build reads it for bundled modules, and the shell for others.

/** What a module says of itself, so that it can be listed and autoloaded without being run. */
export interface Manifest {
  readonly name: string;
  /** The version of `tzsh/module` that it was written for. */
  readonly api: number;
  readonly dependencies: readonly string[];
  /** In the order in which they are listed. If absent, they are whatever the code defines. */
  readonly features: readonly string[] | undefined;
  /** For a bundled module: the features that load it on first use, in a native shell and under any emulation. */
  readonly autoload: readonly string[];
  readonly autoloadEmulated: readonly string[];
  /** For a bundled module: the name under which the shell starts in its dialect. */
  readonly dialect?: string;
}

/** A bundled module, with its folder under modules/. */
export interface BundledModule extends Manifest {
  readonly folder: string;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function readList(fields: Record<string, unknown>, key: string): string[] | undefined {
  const list = fields[key];
  if (list === undefined) return undefined;
  if (Array.isArray(list) && list.every((item) => typeof item === 'string')) return list;
  throw new Error(`package.json: tzsh.${key} is not a list of strings`);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new Error('package.json is not valid JSON');
  }
}

/** The manifest in the text of a package.json, with the file that holds the code. Throws if it is malformed. */
export function parsePackage(text: string): { manifest: Manifest; main: string | undefined } {
  const json = parseJson(text);
  if (!isRecord(json) || !isRecord(json.tzsh)) throw new Error('package.json has no "tzsh" field');
  const fields = json.tzsh;
  const name = fields.name ?? json.name;
  if (typeof name !== 'string') throw new Error('package.json has no name');
  if (typeof fields.api !== 'number') throw new Error('package.json: tzsh.api is not a number');
  const features = readList(fields, 'features');
  const manifest: Manifest = {
    name,
    api: fields.api,
    dependencies: readList(fields, 'dependencies') ?? [],
    features,
    autoload: (fields.autoload === true ? features : readList(fields, 'autoload')) ?? [],
    autoloadEmulated: readList(fields, 'autoloadEmulated') ?? [],
    ...(typeof fields.dialect === 'string' && { dialect: fields.dialect }),
  };
  const main = fields.main ?? json.main;
  return { manifest, main: typeof main === 'string' ? main : undefined };
}
