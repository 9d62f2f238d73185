import path from 'node:path';
import {SubjectError} from '../../case/errors.js';
import {bunProgramIn} from '../bun-program.js';
import type {CompilerSubject} from '../types.js';
import {blockingThread} from './blocking-thread.js';
import type {BunQuestion} from './bun.program.js';
import {outcomesSeenIn} from './outcomes.js';
import {languageOf} from './sources.js';
import type {Backend} from './types.js';

/** Bun takes none of the compiler's options but `outputMode`. The others here are those that we honour or refuse. */
const OPTION_NAMES = {top: ['outputMode', 'target', 'compilationMode', 'panicThreshold'], environment: []};

export function createBackend({directory}: CompilerSubject): Backend {
  const program = bunProgramIn(directory);
  if (program === undefined) throw new Error('its program is gone');
  const ask = blockingThread<BunQuestion, string>('harness/subjects/backends/bun.thread.js', program);
  const nameOf = (file: string): string => `${path.parse(file).name.replace(/\W/g, '_')}.${languageOf(file)}`;
  const reference = (source: string, file: string): string => ask({source, name: nameOf(file), compile: false});
  return {
    lower: reference,
    compile(source, file, {compilationMode = 'infer', target = '19', outputMode}) {
      if (compilationMode !== 'infer') {
        throw new SubjectError(`Bun compiles in the mode infer alone, not in ${JSON.stringify(compilationMode)}`);
      }
      if (!['17', '18', '19'].includes(target as string)) throw new Error('target must be "17", "18" or "19"');
      const printed = ask({source, name: nameOf(file), compile: true, outputMode: outputMode as string | undefined});
      // Bun knows only React 19. An app on an older one would alias this import.
      const code = target === '19' ? printed : printed.replace('"react/compiler-runtime"', '"react-compiler-runtime"');
      return {code, ...outcomesSeenIn(code, {source, file, reference, isSilent: true})};
    },
    optionsOfFlag(flag, value) {
      const isHonoured = flag === 'compilationMode' ? value === 'infer' : OPTION_NAMES.top.includes(flag);
      return isHonoured ? {[flag]: value} : undefined;
    },
    optionNames: () => OPTION_NAMES,
  };
}
