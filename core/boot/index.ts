// What the launcher has Node run, as dist/boot.cjs.
import { CoreBundle, loadCoreAddon } from './bundle.ts';

try {
  new CoreBundle(loadCoreAddon(__dirname), __dirname).run();
} catch (error) {
  // The shell reports its own errors, so this is a part of it that is missing or damaged.
  const [reason] = String(error instanceof Error ? error.message : error).split('\n');
  require('node:fs').writeSync(2, `tzsh: cannot start: ${reason}: to repair this, install tzsh again\n`);
  process.exit(127);
}
