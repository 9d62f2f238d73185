import {messageOf} from '../../case/errors.js';
import {compilableName, functionNameAt, languageOf, requireFrom} from './sources.js';
import type {Backend, CompilerOptions, CompilerOutput} from './types.js';

interface SwcPackage {
  transformSync(source: string, options: object): {code: string};
}

const DIAGNOSTIC = /\[ReactCompiler\] (?:(\w+): )?(.*?)(?:[.:] |$)/m;
/** In swc's excerpt of the source, the numbered line above the marks. */
const MARKED_LINE = /^\s*(\d+) \|.*\n\s*: .*\^/m;
const CACHE_CALL = /\bconst \$\w* = _c\d*\(/g;

export function createBackend(directory: string): Backend {
  const swc = requireFrom<SwcPackage>(directory);
  const transform = (source: string, file: string, reactCompiler?: CompilerOptions): string =>
    swc.transformSync(source, optionsFor(file, reactCompiler)).code;
  const knows = (options: CompilerOptions): boolean => {
    try {
      transform('', 'empty.jsx', options);
      return true;
    } catch (error) {
      return !messageOf(error).includes('unknown field');
    }
  };
  return {
    lower: (source, file) => transform(source, file),
    compile(source, file, options) {
      // swc says why it declines a function only by failing, and then only for the first.
      try {
        return outputOf(transform(source, file, {...options, panicThreshold: 'all_errors'}), file, []);
      } catch (error) {
        return outputOf(transform(source, file, options), file, [declinedBy(messageOf(error), source, file)]);
      }
    },
    optionsOfFlag: (flag, value) => [{[flag]: value}, {environment: {[flag]: value}}].find(knows),
  };
}

function optionsFor(file: string, reactCompiler: CompilerOptions | undefined): object {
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

function outputOf(code: string, file: string, declined: CompilerOutput['declined']): CompilerOutput {
  const compiled = Array.from(code.matchAll(CACHE_CALL), ({index}) => ({
    file,
    functionName: functionNameAt(code, index),
  }));
  return {code, declined, compiled};
}

function declinedBy(message: string, source: string, file: string): CompilerOutput['declined'][number] {
  const reason = DIAGNOSTIC.exec(message.slice(message.lastIndexOf('[ReactCompiler]')))?.[2] ?? 'no reason given';
  const line = Number(MARKED_LINE.exec(message)?.[1]) || undefined;
  const endOfLine = source.split('\n', line).join('\n').length;
  return {
    reason,
    file,
    line,
    functionName: line === undefined ? undefined : functionNameAt(source, endOfLine),
    internal: /\[ReactCompiler\] (?:Invariant|Pipeline)/.test(message),
  };
}
