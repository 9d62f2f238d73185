import {expression} from '../../builder/construct.js';
import {STRING} from '../../builder/types.js';

/** A function that is named like a component, and that the compiler must not take for one. */
export const componentLikeFunction = expression({
  name: 'component-like-function',
  weight: 0.5,
  gives: ['node'],
  build(scope) {
    const {choices, program} = scope;
    const name = program.names.fresh('Format');
    const declaration = choices.pick([
      `function ${name}(text) {\n  return {view: <b>{text}</b>};\n}`,
      `const ${name} = (text, more, last) => ({view: <b>{text}{more}{last}</b>});`,
    ]);
    program.declarations.push(declaration);
    // Called under another name: React's rules forbid calling a component.
    return `${program.constant('format', name)}(${scope.value(STRING)}).view`;
  },
});
