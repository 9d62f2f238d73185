import {route} from '../../builder/construct.js';
import {braces} from '../../builder/text.js';

/** The value arrives on the second turn. */
export const viaLoopRotation = route({
  name: 'via-loop-rotation',
  branches: true,
  from: 'value',
  to: 'value',
  build(scope, link) {
    const {program} = scope;
    const [middle, turn] = [program.names.fresh('via'), program.names.fresh('turn')];
    const body = braces([`${link.into} = ${middle};`, `${middle} = ${link.from};`]);
    return `let ${link.into} = ${link.other()};\nlet ${middle} = ${link.other()};\nfor (let ${turn} = 0; ${turn} < 2; ${turn}++) ${body}`;
  },
});
