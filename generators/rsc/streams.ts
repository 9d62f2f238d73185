import type {TreeBuilder} from './builder.js';
import type {Construct} from './construct.js';
import {banning, pathless, type Place} from './place.js';
import {CYCLE_IN_A_STREAM} from './sharing.js';

export const FAILING_STREAM: Construct = {name: 'failing-stream', share: 0.3};

export function inStream(tree: TreeBuilder, place: Place): Place {
  return tree.has(CYCLE_IN_A_STREAM) ? pathless(place) : banning(pathless(place), 'cycle');
}

/** The statements of an async function that sends some items, with waits between them. `end` follows unless it fails. */
export function producer(tree: TreeBuilder, place: Place, send: () => string, end: () => string[]): string[] {
  const {choices} = tree;
  const pause = (): string[] => {
    if (!choices.chance(0.35)) return [];
    if (place.bans.includes('data')) return ['await null;'];
    tree.mark('data');
    return [`await data.promise(${tree.resource()});`];
  };
  const statements = [...choices.some(0, 4, () => [...pause(), send()]).flat(), ...pause()];
  if (place.bans.includes('fails') || !choices.chance(0.4) || !tree.has(FAILING_STREAM))
    return [...statements, ...end()];
  tree.mark('fails');
  return [...statements, `throw new Error('${tree.module.unique('failure ')}');`];
}

/** The body of an async generator. */
export function yields(tree: TreeBuilder, place: Place): string[] {
  const item = (): string => tree.value(inStream(tree, place));
  return producer(
    tree,
    place,
    () => `yield ${item()};`,
    () => (tree.choices.chance(0.4) ? [`return ${item()};`] : []),
  );
}
