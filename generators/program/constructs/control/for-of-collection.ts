import {statement} from '../../builder/construct.js';
import {changeable, mutate} from '../../builder/regions.js';
import {ownerOf} from '../../builder/relations.js';
import {braces} from '../../builder/text.js';
import {isCollection} from '../../builder/types.js';

/** Iterates in place. The body changes only the items, so the loop ends. */
export const forOfCollection = statement({
  name: 'for-of-collection',
  weight: 4,
  nests: true,
  acts: true,
  branches: true,
  build(scope) {
    const {choices, program} = scope;
    const place = changeable(scope, type => isCollection(type) && ownerOf(type.item) !== undefined);
    if (!place || !isCollection(place.type)) return undefined;
    const item = {code: program.names.of(place.type.item), type: place.type.item};
    const change = mutate(scope.inner({writable: []}), item);
    const [target, source] = choices.pick([
      [item.code, `${place.code}.values()`],
      [`[, ${item.code}]`, `${place.code}.entries()`],
      [place.type.kind === 'map' ? `[, ${item.code}]` : item.code, place.code],
    ]);
    return change && `for (const ${target} of ${source}) ${braces([`${change};`])}`;
  },
});
