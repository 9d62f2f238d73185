export * from './local-enum.js';
export * from './local-type.js';
export * from './module-enum.js';
export * from './non-null-assertion.js';
export * from './satisfies-operator.js';
export * from './type-annotation.js';
export * from './type-arguments.js';
export * from './type-assertion.js';
