import {installed} from '../../../../standalone/script/packages.js';
import type {Transform} from '../types.js';

interface Swc {
  transformSync(source: string, options: object): {code: string};
}

export const transform: Transform = (source, filename, reactCompiler) => {
  const parser = /\.tsx?$/.test(filename)
    ? {syntax: 'typescript', tsx: filename.endsWith('x')}
    : {syntax: 'ecmascript', jsx: true, explicitResourceManagement: true};
  const jsc = {
    target: 'esnext',
    parser,
    transform: {react: {runtime: 'automatic', throwIfNamespace: false}, reactCompiler},
  };
  return installed<Swc>('@swc/core').transformSync(source, {filename, swcrc: false, isModule: true, jsc}).code;
};
