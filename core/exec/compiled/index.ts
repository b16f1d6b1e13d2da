// The `.zwc` files that `zcompile` writes, and how `source` and autoloading choose between them and their sources.
export * from './format.ts';
export * from './lookup.ts';
export * from './unit.ts';
