import {route} from '../../builder/construct.js';
import {braces} from '../../builder/text.js';

export const viaCapturedVariable = route({
  name: 'via-captured-variable',
  from: 'value',
  to: 'value',
  build(scope, link) {
    const {program} = scope;
    const assign = program.names.fresh('assign');
    return `let ${link.into} = ${link.other()};\nconst ${assign} = () => ${braces([`${link.into} = ${link.from};`])};\n${assign}();`;
  },
});
