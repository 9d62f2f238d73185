import {attributes} from '../../builder/attributes.js';
import {expression} from '../../builder/construct.js';
import {child, element, TAGS} from '../../builder/sinks.js';

export const hostElement = expression({
  name: 'host-element',
  weight: 5,
  core: true,
  gives: ['node'],
  build(scope) {
    const {choices} = scope;
    return element(
      choices.pick(TAGS),
      choices.some(1, 2, () => child(scope)),
      attributes(scope),
    );
  },
});
