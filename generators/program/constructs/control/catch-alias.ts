import {statement} from '../../builder/construct.js';
import {mayThrow} from '../../builder/exceptions.js';
import {changeable, mutate} from '../../builder/regions.js';
import {braces} from '../../builder/text.js';
import {closureThrowsLocal} from './closure-throws-local.js';

/** What is thrown is a local value, and the `catch` block changes it. */
export const catchAlias = statement({
  name: 'catch-alias',
  weight: 0.6,
  acts: true,
  build(scope) {
    const {program} = scope;
    const target = changeable(scope, type => type.kind !== 'nullable');
    if (!target) return undefined;
    const caught = program.names.fresh('caught');
    const change = mutate(scope.with({depth: 0}), {code: caught, type: target.type});
    if (change === undefined) return undefined;
    const handler = `catch (${caught}) ${braces([`${change};`])}`;
    if (target.variable.uncaptured || !program.draws(closureThrowsLocal, 0.5)) {
      return `try ${braces([mayThrow(scope.with({inTry: true}), target.code)])} ${handler}`;
    }
    const thrower = program.names.fresh('giveUp');
    return `const ${thrower} = () => ${braces([`throw ${target.code};`])};\ntry ${braces([`${thrower}();`])} ${handler}`;
  },
});
