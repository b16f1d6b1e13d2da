// Import this first in a script that imports from core/. It hands over the core addon, as the shell's boot file does.
import path from 'node:path';

const addon = { exports: {} };
process.dlopen(addon, path.resolve('build/Release/core.node'));
Object.assign(globalThis, { CORE_ADDON: addon.exports });
