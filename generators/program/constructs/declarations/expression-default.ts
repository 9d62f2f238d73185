import {statement} from '../../builder/construct.js';
import {nullable, NUMBER, UNKNOWN} from '../../builder/types.js';

/** A default that is more than a literal, in the forms that Babel 1.0.0 accepts. */
export const expressionDefault = statement({
  name: 'expression-default',
  branches: true,
  build(scope) {
    const {choices, program} = scope;
    const local = scope.place(({code, type}) => type.kind === 'number' && !code.includes('.'))?.code ?? '2';
    const forms = [
      local,
      `-${local}`,
      `${local} || 4`,
      `${local} ? 5 : 6`,
      `String(${local})`,
      `[${local}]`,
      `{at: ${local}}`,
      'Math.PI',
    ];
    if (program.swarm.typescript) forms.push(`${local} as number`, `${local}!`);
    const source = scope.value(nullable(NUMBER));
    return `const {held: ${scope.declare(UNKNOWN)} = ${choices.pick(forms)}} = {held: ${source}};`;
  },
});
