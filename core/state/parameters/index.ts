// The parameter store. Each name has one `Binding`, which compiled code keeps, and which always points at the
// innermost `Parameter` of that name: a read is a field load, and a scope costs only the locals declared in it.
export * from './association.ts';
export * from './attributes.ts';
export * from './display.ts';
export * from './names.ts';
export * from './parameter.ts';
export * from './specials/index.ts';
export * from './store.ts';
export * from './temporary.ts';
