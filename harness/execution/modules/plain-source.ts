import {createRequire} from 'node:module';
import type * as Babel from '@babel/core';
import {dialectOf, dialectOfName} from '../../case/dialect.js';

const require = createRequire(import.meta.url);

/**
 * A file as a tool needs it that tells the language by the name: TypeScript in `a.js` becomes `a.js.tsx`. Flow becomes
 * `a.js.flow` for a tool that reads it. For any other its types are stripped, as that tool's users must do.
 */
export function plainSource(source: string, file: string, readsFlow = false): {source: string; file: string} {
  const dialect = dialectOf(file, source);
  if (dialect === dialectOfName(file)) return {source, file};
  if (dialect !== 'flow' || readsFlow) return {source, file: `${file}.${dialect}`};
  const stripped = (require('@babel/core') as typeof Babel).transformSync(source, {
    filename: file,
    babelrc: false,
    configFile: false,
    browserslistConfigFile: false,
    retainLines: true,
    parserOpts: {plugins: ['jsx']},
    plugins: [require('@babel/plugin-transform-flow-strip-types')],
  });
  return {source: stripped?.code ?? '', file};
}
