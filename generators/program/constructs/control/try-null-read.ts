import {constantOf} from '../../builder/constants.js';
import {statement} from '../../builder/construct.js';
import {riskyRead} from '../../builder/narrowing.js';
import {braces} from '../../builder/text.js';

export const tryNullRead = statement({
  name: 'try-null-read',
  weight: 0.5,
  build(scope) {
    const {choices, program} = scope;
    const risky = riskyRead(scope);
    if (!risky) return undefined;
    const name = program.names.fresh('attempt');
    const fallback = constantOf(choices, risky.read.type);
    scope.declare(risky.read.type, {code: name, uncaptured: true});
    return `let ${name};\ntry ${braces([`${name} = ${risky.read.code};`])} catch ${braces([`${name} = ${fallback};`])}`;
  },
});
