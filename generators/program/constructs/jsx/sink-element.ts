import {expression} from '../../builder/construct.js';
import {isData, isShared} from '../../builder/relations.js';
import {sink} from '../../builder/sinks.js';

export const sinkElement = expression({
  name: 'sink-element',
  weight: 6,
  core: true,
  leaf: true,
  gives: ['node'],
  build(scope) {
    const place = scope.place(each => isShared(each.type) && isData(each.type) && !each.variable.eventOnly);
    return (place && sink(scope, place)) ?? '<br />';
  },
});
