import type {TreeBuilder} from './builder.js';
import {jsx, list} from './code.js';
import type {Construct} from './construct.js';
import {emptyServerComponent} from './nodes/empty-server-component.js';
import {throwingServerComponent} from './nodes/throwing-server-component.js';
import {banning, type Place, type Trait} from './place.js';
import type {Shared} from './scope.js';

/** What is shared may have these traits only in a case with that variation, so that a known bug of one can be avoided. */
const SHARED_TRAITS: [Trait, Construct][] = [
  ['throws', {name: 'shared-failure', share: 0.5}],
  ['empty', {name: 'shared-empty-element', share: 0.5}],
];

export const CYCLE_IN_A_STREAM: Construct = {name: 'cycle-in-a-stream', share: 0.1};
export const SHARING_VARIATIONS: Construct[] = [...SHARED_TRAITS.map(([, variation]) => variation), CYCLE_IN_A_STREAM];

/** A new constant. Mostly it holds something that comes late, since that is when references go wrong. */
export function newShared(tree: TreeBuilder, kind: Shared['kind'], place: Place): Shared {
  const bans = SHARED_TRAITS.flatMap(([trait, variation]) => (tree.swarm.allows(variation) ? [] : trait));
  const shared = tree.declare(kind, banning(place, ...bans), inner =>
    kind === 'element' ? sharedNode(tree, inner) : sharedValue(tree, inner),
  );
  for (const [trait, variation] of SHARED_TRAITS) if (shared.traits.includes(trait)) tree.has(variation);
  return shared;
}

/** Mostly an element. Flight refers to a list or a promise of elements in ways of their own. */
function sharedNode(tree: TreeBuilder, place: Place): string {
  const form = tree.choices.integer(0, 9);
  if (form === 0) return list(tree.nodes(place, 1, 2).map((node, index) => jsx('div', {key: `'k${index}'`}, [node])));
  // An element that gives nothing, or an error, leaves nothing in its row to refer to.
  const rare = [emptyServerComponent, throwingServerComponent][form - 2];
  const written = rare && tree.only(rare, place);
  if (written) return written;
  if (form > 1 || place.bans.includes('waits')) return tree.element(place);
  tree.mark('waits');
  return `Promise.resolve(${tree.element(place)})`;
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
