import {constantOf} from '../../builder/constants.js';
import {form} from '../../builder/construct.js';
import {textType} from '../../builder/draw-type.js';
import {braces} from '../../builder/text.js';

export const componentFactory = form({
  name: 'component-factory',
  weight: 0.5,
  build(scope, component) {
    const {choices, program} = scope;
    const type = textType(choices);
    const setting = scope.declare(type, {given: true, code: program.names.fresh('setting')});
    const {params, body} = component.write(scope);
    const [factory, made] = [program.names.fresh('create'), program.names.fresh('Made')];
    const declaration = `function ${factory}(${setting}) ${braces([`const ${made} = (${params}) => ${body};`, `return ${made};`])}`;
    return `${declaration}\nconst ${component.name} = ${factory}(${constantOf(choices, type)});`;
  },
});
