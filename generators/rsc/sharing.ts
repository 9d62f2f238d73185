import type {TreeBuilder} from './builder.js';
import type {Construct} from './construct.js';
import {banning, type Place, type Trait} from './place.js';
import type {Shared} from './scope.js';

/** What is shared may have these traits only in a case with that variation, so that a known bug of one can be avoided. */
const SHARED_TRAITS: [Trait, Construct][] = [
  ['throws', {name: 'shared-failure', share: 0.5}],
  ['empty', {name: 'shared-empty-element', share: 0.5}],
];

export const CYCLE_IN_A_STREAM: Construct = {name: 'cycle-in-a-stream', share: 0.02};
export const SHARING_VARIATIONS: Construct[] = [...SHARED_TRAITS.map(([, variation]) => variation), CYCLE_IN_A_STREAM];

/** A new constant. Mostly it holds something that comes late, since that is when references go wrong. */
export function newShared(tree: TreeBuilder, kind: Shared['kind'], place: Place): Shared {
  const bans = SHARED_TRAITS.flatMap(([trait, variation]) => (tree.swarm.allows(variation) ? [] : trait));
  const shared = tree.declare(kind, banning(place, ...bans), inner =>
    kind === 'element' ? tree.element(inner) : sharedValue(tree, inner),
  );
  for (const [trait, variation] of SHARED_TRAITS) if (shared.traits.includes(trait)) tree.has(variation);
  return shared;
}

function sharedValue(tree: TreeBuilder, place: Place): string {
  const value = tree.value(place);
  // Only an object has an identity to lose.
  return /^[-'\d]|^(?:true|false|null|undefined)$/.test(value) || tree.choices.chance(0.3)
    ? `{inner: ${value}}`
    : value;
}

/** A constant that fits this place: mostly one that is used elsewhere already. */
export function anyShared(tree: TreeBuilder, kind: Shared['kind'], place: Place): string {
  const old = tree.reusable(kind, place);
  return tree.use(old.length > 0 && tree.choices.chance(0.75) ? tree.choices.pick(old) : newShared(tree, kind, place));
}
