import type * as Babel from '@babel/core';
import {installed} from '../../../../standalone/script/packages.js';
import type {Transform} from '../types.js';

export const transform: Transform = (source, filename, compilerOptions) => {
  const [isTs, hasJsx] = [/\.tsx?$/.test(filename), !filename.endsWith('.ts')];
  const parserOpts: Babel.ParserOptions = {
    plugins: [...(isTs ? (['typescript'] as const) : []), ...(hasJsx ? (['jsx'] as const) : [])],
  };
  const run = (code: string, plugins: Babel.PluginItem[]): string =>
    installed<typeof Babel>('@babel/core').transformSync(code, {
      filename,
      babelrc: false,
      configFile: false,
      parserOpts,
      plugins,
    })?.code ?? '';
  // The compiler's output is printed and parsed again, as between the steps of a bundler.
  const compiled = compilerOptions
    ? run(source, [[installed('babel-plugin-react-compiler'), compilerOptions]])
    : source;
  return run(compiled, [
    ...(isTs ? [[installed('@babel/plugin-transform-typescript'), {isTSX: hasJsx}]] : []),
    ...(hasJsx
      ? [[installed('@babel/plugin-transform-react-jsx'), {runtime: 'automatic', throwIfNamespace: false}]]
      : []),
  ]);
};
