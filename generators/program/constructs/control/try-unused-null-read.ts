import {block, canAct} from '../../builder/blocks.js';
import {statement} from '../../builder/construct.js';
import {riskyRead} from '../../builder/narrowing.js';
import {braces} from '../../builder/text.js';

export const tryUnusedNullRead = statement({
  name: 'try-unused-null-read',
  weight: 0.2,
  nests: true,
  acts: true,
  build(scope) {
    const risky = canAct(scope) ? riskyRead(scope) : undefined;
    return risky && `try ${braces([`${risky.read.code};`])} catch ${block(scope)}`;
  },
});
