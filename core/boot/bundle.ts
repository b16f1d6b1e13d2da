// The core's code, as the build leaves it. dist/core.cjs holds its parts one after another, each a function expression,
// and dist/core.cache their bytecode. Each file opens with a line that lists the lengths of its parts.
import { Script } from 'node:vm';

/** The calls of the core addon that find the code. Each gives undefined for a file that cannot be read. */
export interface CodeMapper {
  mapText(path: string): string | undefined;
  mapBytes: (path: string) => Uint8Array | undefined;
}

/** The exports of each file that other parts import, by its path. */
type PartExports = Readonly<Record<string, () => object>>;

/** How one part imports from another: `part:INDEX:FILE`. */
export const PART_PREFIX = 'part:';

/** The calls of the core addon that concern V8. */
export interface Engine {
  /** Whether the optimiser's thread can be carried across a fork. */
  findWorker(): boolean;
  setEngineFlags(flags: string): void;
}

/**
 * How much code a function runs before V8 optimises it. The image is made in haste. Whatever came near to being
 * optimised then must not be so at the start of every shell, and so the usual pace has more steps and no short cut.
 */
const PACES = {
  hasty: '--interrupt-budget=100 --ticks-before-optimization=3 --max-bytecode-size-for-early-opt=81',
  usual: '--interrupt-budget=40000 --ticks-before-optimization=6 --max-bytecode-size-for-early-opt=0',
};

/** Later Nodes refuse these flags. */
export function paceOptimiser(engine: Engine, pace: keyof typeof PACES): void {
  if (process.version.startsWith('v20.')) engine.setEngineFlags(PACES[pace]);
}

/** Sets the flags that the launcher cannot, since they depend on the Node that it found. */
function tuneOptimiser(engine: Engine): void {
  if (process.execArgv.includes('--single-threaded')) return;
  // A Node with capabilities preloads nothing, and then a fork could catch the optimiser at work.
  if (!engine.findWorker()) engine.setEngineFlags('--no-opt --no-maglev');
  else paceOptimiser(engine, 'usual');
}

/** Loads the core addon of the package that has `folder` as its `dist`. */
export function loadCoreAddon<Calls = object>(folder: string): CodeMapper & Engine & Calls {
  const addon: { exports: CodeMapper & Engine & Calls } = { exports: Object() };
  process.dlopen(addon, `${folder}/../build/Release/core.node`);
  // V8 has rounded the launcher's limit on the young heap up to a power of two, and ignores this flag as it starts.
  addon.exports.setEngineFlags('--semi-space-growth-factor=1');
  tuneOptimiser(addon.exports);
  return addon.exports;
}

/** The shell reports its own errors, so any that `start` throws means that a part of it is missing or damaged. */
export function startOrExplain(start: () => void): void {
  try {
    start();
  } catch (error) {
    const [reason] = String(error instanceof Error ? error.message : error).split('\n');
    require('node:fs').writeSync(2, `tzsh: cannot start: ${reason}: to repair this, install tzsh again\n`);
    process.exit(127);
  }
}

/** Where each part starts, and where the last ends. */
function boundsIn(file: string): number[] {
  let offset = file.indexOf('\n') + 1;
  const lengths: number[] = JSON.parse(file.slice('//'.length, offset));
  return [offset, ...lengths.map((length) => (offset += length))];
}

/** Gives `file` plain values in place of its getters, in a form whose properties compiled code reads directly. */
function settle(file: object, exports: object): void {
  Object.defineProperties(
    Object.setPrototypeOf(file, Object.prototype),
    Object.getOwnPropertyDescriptors({ ...exports }),
  );
  // V8 has turned it into a hash table by now, and turns back only a prototype whose properties are enumerated.
  for (const _ in Object.create(file)) break;
}

/** Loads each part when something of it is first used. Both files stay mapped, so an upgrade cannot mix versions. */
export class CoreBundle {
  private readonly filename: string;
  private readonly code: string;
  private readonly codeBounds: number[];
  private readonly cache: Uint8Array | undefined;
  private readonly cacheBounds: number[];
  private readonly loaded: (PartExports | undefined)[] = [];
  private readonly files = new Map<string, object>();

  constructor(
    private readonly addon: CodeMapper,
    private readonly folder: string,
  ) {
    this.filename = `${folder}/core.cjs`;
    const code = addon.mapText(this.filename);
    if (code === undefined) throw new Error(`cannot read ${this.filename}`);
    this.code = code;
    this.codeBounds = boundsIn(code);
    const cache = (this.cache = addon.mapBytes(`${folder}/core.cache`));
    this.cacheBounds = cache ? boundsIn(String.fromCharCode(...cache.subarray(0, cache.indexOf(10) + 1))) : [];
  }

  get partCount(): number {
    return this.codeBounds.length - 1;
  }

  /** V8 ignores a cache that another version or other flags made. */
  compile(part: number): Script {
    const { codeBounds, cacheBounds } = this;
    return new Script(this.code.slice(codeBounds[part], codeBounds[part + 1]), {
      filename: `${this.filename}#${part}`,
      cachedData: this.cache?.subarray(cacheBounds[part], cacheBounds[part + 1]),
    });
  }

  /** Runs the shell from the first part. */
  run(first?: Script): void {
    Reflect.get(this.load(0, first)['core/main.ts'](), 'main')();
  }

  loadAll(): void {
    for (let part = 0; part < this.partCount; part++) this.load(part);
    for (const [specifier, file] of this.files) settle(file, this.exportsOf(specifier));
  }

  private load(part: number, script?: Script): PartExports {
    return (this.loaded[part] ??= this.evaluate(script ?? this.compile(part)));
  }

  private evaluate(script: Script): PartExports {
    return script.runInThisContext()((specifier: string) => this.import(specifier), this.folder, this.addon);
  }

  private import(specifier: string): object {
    if (!specifier.startsWith(PART_PREFIX)) return require(specifier);
    let file = this.files.get(specifier);
    if (file === undefined) this.files.set(specifier, (file = this.link(specifier)));
    return file;
  }

  /** The exports of a file. Until its part is loaded they are an empty object, which the first look-up fills. */
  private link(specifier: string): object {
    if (this.loaded[Number(specifier.split(':')[1])]) return this.exportsOf(specifier);
    const get = (_target: object, name: string, empty: object): unknown =>
      Object.assign(Object.setPrototypeOf(empty, Object.prototype), this.exportsOf(specifier))[name];
    return Object.create(new Proxy({}, { get }));
  }

  private exportsOf(specifier: string): object {
    const [, part, path] = specifier.split(':');
    return this.load(Number(part))[path]();
  }
}
