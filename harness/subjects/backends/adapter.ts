import {firstLineOf} from '../../case/errors.js';
import type {TransformRequest} from '../adapter/module.js';
import type {CompilerSubject} from '../types.js';
import {blockingThread} from './blocking-thread.js';
import {lower} from './lower.js';
import {guessOptionsOfFlag} from './option-names.js';
import {outcomesSeenIn, parseModule} from './outcomes.js';
import {compilableName, languageOf} from './sources.js';
import {type Backend, UnparsableOutput} from './types.js';

export function createBackend({directory: adapterFile}: CompilerSubject): Backend {
  const ask = blockingThread<TransformRequest, string>('harness/subjects/backends/adapter.thread.js', adapterFile);
  const reference = (source: string, file: string): string =>
    finished(ask({source, filename: compilableName(file), compile: false, options: {}}), file);
  return {
    lower: reference,
    compile(source, file, options) {
      const printed = ask({source, filename: compilableName(file), compile: true, options});
      let code: string;
      try {
        code = finished(printed, file);
      } catch (error) {
        throw new UnparsableOutput(firstLineOf(error).replace(`${compilableName(file)}: `, ''), printed);
      }
      const isSilent = options['compilationMode'] !== 'annotation';
      return {code, ...outcomesSeenIn(code, {source, file, reference, isSilent})};
    },
    optionsOfFlag: guessOptionsOfFlag,
  };
}

/** Lowers what the adapter has left of JSX and types. TypeScript always needs it, to drop imports of types. */
function finished(code: string, file: string): string {
  return languageOf(file) === 'jsx' && parseModule(code, []) ? code : lower(code, file);
}
