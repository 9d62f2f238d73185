import {expression} from '../../builder/construct.js';

const HOLDER =
  'class Holder {\n  constructor(held) {\n    this.held = held;\n  }\n  read() {\n    return this.held;\n  }\n}';

export const classInstance = expression({
  name: 'class-instance',
  weight: 0.4,
  build(scope, type) {
    const {choices, program} = scope;
    return `new ${program.helper('Holder', HOLDER)}(${scope.value(type)}).${choices.pick(['held', 'read()'])}`;
  },
});
