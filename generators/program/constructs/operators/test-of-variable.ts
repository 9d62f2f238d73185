import {expression} from '../../builder/construct.js';

/** Compares with a value in the middle of those that props take. */
export const testOfVariable = expression({
  name: 'test-of-variable',
  weight: 9,
  core: true,
  leaf: true,
  gives: ['boolean'],
  build(scope) {
    const {choices} = scope;
    const place = scope.placeOf(['number', 'string', 'nullable', 'array']);
    if (!place) return undefined;
    const tests = {
      number: ['> 1', '< 2', '>= 1', '<= 0', '=== 1', '!== 2', '% 2 === 0'],
      string: ["=== 'a'", "!== ''", "< 'b'", ">= 'a'"],
      nullable: ['== null', '!= null', '=== null', '!== undefined'],
      array: ['> 1', '=== 0'],
    };
    return `${place.code}${place.type.kind === 'array' ? '.length' : ''} ${choices.pick(tests[place.type.kind])}`;
  },
});
