import type {Standalone} from '../../../standalone/types.js';

export const standalone: Standalone = (_, {subjects}) => ({
  files: [
    `harness/standalone/script/toolchains/${subjects.compiler.name}.js`,
    'harness/standalone/script/fullstack.js',
  ],
  argument: 'transform',
});
