import {expression} from '../../builder/construct.js';
import {child, element, printer} from '../../builder/sinks.js';
import {someContext} from '../../builder/state.js';

export const contextProvider = expression({
  name: 'context-provider',
  weight: 1.5,
  gives: ['node'],
  build(scope) {
    const {choices, program} = scope;
    const {code, type: held} = someContext(program);
    const consumer = `<${code}.Consumer>{${printer(program)}}</${code}.Consumer>`;
    return element(
      `${code}.Provider`,
      [choices.chance(0.5) ? consumer : '', child(scope)].filter(Boolean),
      ` value={${scope.value(held)}}`,
    );
  },
});
