import {statement} from '../../builder/construct.js';
import {NUMBER} from '../../builder/types.js';

export const localEnum = statement({
  name: 'local-enum',
  weight: 0.7,
  typescript: true,
  build(scope) {
    const {program} = scope;
    const name = program.names.fresh('Size');
    scope.declare(NUMBER, {code: `${name}.Large`, narrowed: true});
    return `enum ${name} {Small, Large}`;
  },
});
