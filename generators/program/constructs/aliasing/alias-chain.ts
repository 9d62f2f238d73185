import {routeThrough} from '../../builder/alias-chains.js';
import {statement} from '../../builder/construct.js';
import {controlled} from '../../builder/controlled.js';
import {mutate} from '../../builder/regions.js';
import {nullable, NUMBER, objectOf, STRING, UNKNOWN} from '../../builder/types.js';

const FILLED = {array: '[1, 2, 3]', set: 'new Set([0, 1, 2])', map: "new Map([['a', 1], ['b', 2]])"};

/** A new value whose only change is made at the far end of a chain of aliases. Any other change would hide a lost link. */
export const aliasChain = statement({
  name: 'alias-chain',
  weight: 17,
  core: true,
  shown: true,
  build(scope) {
    const {choices, program} = scope;
    const region = {open: true};
    const kind = choices.pick(['array', 'array', 'array', 'object', 'object', 'set', 'map'] as const);
    const type =
      kind === 'object' ? objectOf({id: NUMBER, note: nullable(STRING)}, region) : {kind, item: NUMBER, owner: region};
    const source = {code: program.names.of(type), type};
    const start = choices.chance(0.2) ? scope.value(type) : kind === 'object' ? "{id: 1, note: 'n'}" : FILLED[kind];
    const inside = scope.with({depth: choices.pick([0, 0, 1])});
    const {lines, end, holders} = routeThrough(inside, source, choices.pick([0, 0, 1, 1, 2, 2, 3, 3, 3, 3, 4]));
    // Changing the source itself tests the other direction: whatever holds it has changed too.
    const isForward = holders.length > 0 && choices.chance(0.2);
    const change = `${mutate(inside, {code: isForward ? source.code : end, type})};`;
    const last = choices.chance(0.45) ? controlled(inside, change) : change;
    region.open = false;
    if (isForward) scope.declare(UNKNOWN, {code: choices.pick(holders)});
    else scope.declare(type, {code: source.code});
    return [`const ${source.code} = ${start};`, ...lines, last].join('\n');
  },
});
