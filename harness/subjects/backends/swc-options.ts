import {compilableName, languageOf} from './sources.js';
import type {CompilerOptions} from './types.js';

export interface Swc {
  transformSync(source: string, options: object): {code: string};
}

export function swcOptions(file: string, reactCompiler: CompilerOptions | undefined): object {
  const language = languageOf(file);
  return {
    filename: compilableName(file),
    swcrc: false,
    configFile: false,
    isModule: true,
    inputSourceMap: false,
    jsc: {
      target: 'esnext',
      parser:
        language === 'jsx'
          ? {syntax: 'ecmascript', jsx: true, explicitResourceManagement: true, decorators: true, autoAccessors: true}
          : {syntax: 'typescript', tsx: language === 'tsx', decorators: true},
      transform: {react: {runtime: 'automatic', throwIfNamespace: false}, decoratorVersion: '2022-03', reactCompiler},
    },
  };
}
