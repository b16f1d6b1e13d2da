// What the launcher has Node run, as dist/boot.cjs.
import { CoreBundle, loadCoreAddon, startOrExplain } from './bundle.ts';

startOrExplain(() => new CoreBundle(loadCoreAddon(__dirname), __dirname).run());
