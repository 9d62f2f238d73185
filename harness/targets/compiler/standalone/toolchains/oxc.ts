import {installed} from '../../../../standalone/script/packages.js';
import type {Transform} from '../types.js';

interface Oxc {
  transformSync(
    file: string,
    source: string,
    options: object,
  ): {fatal?: boolean; code: string; errors: {message: string}[]};
}

export const transform: Transform = (source, file, compilerOptions) => {
  const {fatal, code, errors} = installed<Oxc>('oxc-transform-react').transformSync(file, source, {
    lang: /\.(tsx?)$/.exec(file)?.[1] ?? 'jsx',
    sourceType: 'module',
    jsx: {runtime: 'automatic', throwIfNamespace: false},
    reactCompiler: compilerOptions ?? false,
  });
  if (fatal) throw new Error(errors[0]?.message);
  return code;
};
