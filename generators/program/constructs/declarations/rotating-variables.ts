import {constantOf} from '../../builder/constants.js';
import {statement} from '../../builder/construct.js';
import {textType} from '../../builder/draw-type.js';
import {turns} from '../../builder/loops.js';
import {braces} from '../../builder/text.js';

/** A value moves on by one variable each turn, so an analysis must go round the loop several times. */
export const rotatingVariables = statement({
  name: 'rotating-variables',
  weight: 1.5,
  branches: true,
  shown: true,
  build(scope) {
    const {choices, program} = scope;
    const type = textType(choices);
    const chain = choices.some(2, 4, () => program.names.of(type));
    const moves = chain.map((name, index) => `${name} = ${chain[index + 1] ?? scope.with({depth: 0}).value(type)};`);
    const turn = program.names.fresh('turn');
    const head = `for (let ${turn} = 0; ${turn} < ${choices.chance(0.7) ? chain.length : turns(scope)}; ${turn}++)`;
    const start = constantOf(choices, type);
    scope.declare(type, {code: chain[0], uncaptured: true});
    return [...chain.map(name => `let ${name} = ${start};`), `${head} ${braces(moves)}`].join('\n');
  },
});
