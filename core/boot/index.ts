// What the launcher has Node run, as dist/boot.cjs.
import { CoreBundle, loadCoreAddon } from './bundle.ts';

new CoreBundle(loadCoreAddon(__dirname), __dirname).run();
