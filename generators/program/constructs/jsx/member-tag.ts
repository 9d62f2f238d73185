import {expression} from '../../builder/construct.js';
import {child, element} from '../../builder/sinks.js';

export const memberTag = expression({
  name: 'member-tag',
  weight: 0.6,
  gives: ['node'],
  build(scope) {
    const {choices, program} = scope;
    const kit = program.helper('Kit', "const Kit = {Bold: 'b', text: {Slanted: 'i'}};");
    return element(`${kit}.${choices.pick(['Bold', 'text.Slanted'])}`, [child(scope)]);
  },
});
