import {declareComponent} from '../../builder/components.js';
import {expression} from '../../builder/construct.js';
import {likelyType} from '../../builder/draw-type.js';
import {child, element} from '../../builder/sinks.js';
import {HANDLER, NODE} from '../../builder/types.js';

export const childComponent = expression({
  name: 'child-component',
  weight: 5,
  gives: ['node'],
  build(scope) {
    const {choices, program} = scope;
    if (program.budget.functions <= 0) return undefined;
    program.budget.functions--;
    const types = choices.some(1, 3, () => (choices.chance(0.2) ? HANDLER : likelyType(scope)));
    const props = Object.fromEntries(types.map(each => [program.names.of(each), each]));
    const hasChildren = choices.chance(0.4);
    const name = program.names.fresh('Child');
    const received = hasChildren ? {...props, children: NODE} : props;
    declareComponent(program, {name, props: received, role: 'child', size: choices.integer(1, 3), single: false});
    const given = Object.entries(props)
      .map(([key, each]) => ` ${key}={${scope.value(each)}}`)
      .join('');
    return hasChildren ? element(name, [child(scope)], given) : `<${name}${given} />`;
  },
});
