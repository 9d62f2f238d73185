import {statement} from '../../builder/construct.js';

export const moduleCounter = statement({
  name: 'module-counter',
  event: true,
  acts: true,
  build(scope) {
    const {program} = scope;
    const counter = program.names.fresh('clicks');
    program.declarations.push(`let ${counter} = 0;`);
    return `console.log(${program.constant('advance', `() => ++${counter}`)}(), ${counter});`;
  },
});
