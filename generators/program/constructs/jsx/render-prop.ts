import {expression} from '../../builder/construct.js';
import {likelyType} from '../../builder/draw-type.js';
import {element} from '../../builder/sinks.js';
import {NODE} from '../../builder/types.js';

export const renderProp = expression({
  name: 'render-prop',
  gives: ['node'],
  build(scope) {
    const {program} = scope;
    const render = program.helper('Render', 'const Render = ({children, input}) => children(input);');
    const input = likelyType(scope);
    return element(
      render,
      [`{${scope.value({kind: 'function', params: [input], returns: NODE})}}`],
      ` input={${scope.value(input)}}`,
    );
  },
});
