// Proviso's adapter, for --extra. Public API and default settings only.
export * from './proviso/forms.mjs';
export * from './proviso/json.mjs';
export * from './proviso/rules.mjs';
export * from './proviso/shapes.mjs';
