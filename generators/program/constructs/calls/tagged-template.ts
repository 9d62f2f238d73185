import {expression} from '../../builder/construct.js';

export const taggedTemplate = expression({
  name: 'tagged-template',
  weight: 0.3,
  gives: ['string'],
  build(scope) {
    const {choices, program} = scope;
    return `${choices.pick(['String.raw', program.helper('shout', "const shout = parts => parts[0] + '!';")])}\`plain text\``;
  },
});
