import fc from 'fast-check';
import type {CaseGenerator} from '../../types.js';

/** Every case holds `boom` among other words, so it fails under any seed and has something to shrink. */
export const toyGenerator: CaseGenerator = {
  constructs: ['word'],
  arbitrary: () =>
    fc.array(fc.constantFrom('red', 'green', 'blue'), {minLength: 2, maxLength: 4}).map(words => ({
      source: `export const TOY_ENTRYPOINT = {words: ${JSON.stringify(words.toSpliced(1, 0, 'boom'))}};\n`,
      extension: '.jsx',
      constructs: ['word'],
    })),
};
