import {condition} from '../../builder/blocks.js';
import {route} from '../../builder/construct.js';
import {callbackScope} from '../../builder/functions.js';
import {braces} from '../../builder/text.js';

export const viaCall = route({
  name: 'via-call',
  weight: 2,
  from: 'value',
  to: 'value',
  build(scope, link) {
    const {choices, program} = scope;
    const {from} = link;
    const calls = [
      (): string => `${program.helper('identity', 'const identity = value => value;')}(${from})`,
      (): string => `(() => ${from})()`,
      (): string => `(value => value)(${from})`,
      (): string =>
        `(() => ${braces([`if (${condition(callbackScope(scope, {inTry: scope.at.inTry}))}) return ${link.other()};`, `return ${from};`])})()`,
    ];
    return `const ${link.into} = ${choices.pick(calls)()};`;
  },
});
