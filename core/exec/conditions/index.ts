// Conditional expressions: `[[ ]]` compiled to closures, and the single tests that the `test` builtin shares.
export * from './compile.ts';
export * from './tests.ts';
