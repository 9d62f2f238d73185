import {statement} from '../../builder/construct.js';

export const moduleVariableCopy = statement({
  name: 'module-variable-copy',
  weight: 0.5,
  event: true,
  acts: true,
  build(scope) {
    const {program} = scope;
    const [counter, copy] = [program.names.fresh('ticket'), program.names.fresh('copy')];
    program.declarations.push(`let ${counter} = 0;`);
    return `const ${copy} = ${counter};\n${program.constant('advance', `() => ++${counter}`)}();\nconsole.log(${copy});`;
  },
});
