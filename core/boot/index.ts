// What the launcher has Node run, as dist/boot.cjs: it starts the core bundle from V8's code cache.
import { compileBundle, loadCoreAddon, runBundle } from './bundle.ts';

const addon = loadCoreAddon(__dirname);
runBundle(compileBundle(addon, `${__dirname}/core`), __dirname, addon);
