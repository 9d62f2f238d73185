import {statement} from '../../builder/construct.js';
import {partlyConsumed} from '../../builder/iterators.js';
import {pattern} from '../../builder/patterns.js';
import {ownerOf} from '../../builder/relations.js';
import {arrayOf} from '../../builder/types.js';

export const iteratorDestructuring = statement({
  name: 'iterator-destructuring',
  weight: 0.3,
  build(scope) {
    return partlyConsumed(
      scope,
      (iterator, item) => `const ${pattern(scope, arrayOf(item, ownerOf(item)))} = ${iterator};`,
    );
  },
});
