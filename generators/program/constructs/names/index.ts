export * from './compiler-like-component-name.js';
export * from './compiler-like-local-name.js';
export * from './compiler-like-module-name.js';
export * from './shadowed-infinity.js';
export * from './shadowed-symbol.js';
export * from './shadowing-parameter.js';
export * from './sign-of-zero.js';
export * from './suffixed-module-name.js';
