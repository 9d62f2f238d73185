import {expression} from '../../builder/construct.js';
import {child, element, TAGS} from '../../builder/sinks.js';
import {objectOf, STRING} from '../../builder/types.js';

export const spreadAttributes = expression({
  name: 'spread-attributes',
  weight: 1.5,
  gives: ['node'],
  build(scope) {
    const {choices} = scope;
    const spread = ` {...${scope.value(objectOf({title: STRING, lang: STRING}))}}`;
    return element(
      choices.pick(TAGS),
      [child(scope)],
      choices.shuffle([spread, ` title={${scope.value(STRING)}}`]).join(''),
    );
  },
});
