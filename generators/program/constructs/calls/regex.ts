import {expression} from '../../builder/construct.js';
import {STRING} from '../../builder/types.js';

const PATTERNS = ['/a/', '/b/i', '/\\d/', '/^[ab]+$/u', '/\\/|a/'];

export const regex = expression({
  name: 'regex',
  weight: 0.6,
  gives: ['boolean', 'string'],
  build(scope, type) {
    const {choices} = scope;
    const regex = choices.pick(PATTERNS);
    if (type.kind === 'boolean') return `${regex}.test(${scope.value(STRING)})`;
    return `${scope.receiver(STRING)}.replace(${choices.pick([regex, '/./g'])}, '-')`;
  },
});
