import {statement} from '../../builder/construct.js';
import type {Place} from '../../builder/places.js';
import {assignable} from '../../builder/regions.js';
import {BORROWED, objectOf} from '../../builder/types.js';

export const destructuringAssignment = statement({
  name: 'destructuring-assignment',
  weight: 1.5,
  acts: true,
  build(scope) {
    const {choices} = scope;
    const isPlain = ({variable, code}: Place): boolean => variable.uncaptured === true || code !== variable.code;
    const first = assignable(scope, isPlain);
    if (!first) return undefined;
    // Once the first target is replaced, a second one inside it would be read from the new value; that is well typed too.
    const second = assignable(scope, place => isPlain(place) && place.code !== first.code);
    const targets = second ? [first, second] : [first];
    if (choices.chance(0.5))
      return `[${targets.map(({code}) => code).join(', ')}] = [${scope.values(targets.map(({type}) => type))}];`;
    const source = objectOf(Object.fromEntries(targets.map(({type}, index) => [`k${index}`, type])), BORROWED);
    return `({${targets.map(({code}, index) => `k${index}: ${code}`).join(', ')}} = ${scope.value(source)});`;
  },
});
