// Server functions, and the ways in which a client gets hold of one.
import type {TreeBuilder} from './builder.js';
import type {Construct} from './construct.js';
import {allowing, banning, NOT_IN_A_REPLY, type Place, ROOT} from './place.js';

const BOUND: Construct = {name: 'bound-arguments', share: 0.6};
const THROWING: Construct = {name: 'throwing-server-function', share: 0.2};
export const TEMPORARY: Construct = {name: 'temporary-references', share: 0.35};
export const ACTION_VARIATIONS = [BOUND, THROWING, TEMPORARY];

/** Where a server function writes its result. */
export const RESULT: Place = {...banning(ROOT, 'data'), depth: 2};

/** Where a client writes arguments. */
export function argumentPlace(tree: TreeBuilder): Place {
  const place = banning(RESULT, ...NOT_IN_A_REPLY);
  if (!tree.has(TEMPORARY)) return place;
  tree.options.add('temporaryReferences: true');
  return allowing(place, 'temporary');
}

/** A server function that ignores its arguments. */
export function answering(tree: TreeBuilder): string {
  const {statements} = tree.inFunction(false, () =>
    tree.choices.chance(0.3) && tree.has(THROWING)
      ? [`throw new Error('${tree.module.unique('failure ')}');`]
      : [`return ${tree.value(RESULT)};`],
  );
  return tree.serverFunction('answer', '', statements);
}

/** The function, perhaps with arguments bound to it. These go to the client and come back, for every call. */
export function bound(tree: TreeBuilder, place: Place, action: string): string {
  const inner = banning(place, ...NOT_IN_A_REPLY, 'one-shot', 'stream', 'temporary');
  const times = tree.choices.chance(0.6) && tree.has(BOUND) ? tree.choices.pick([1, 1, 2]) : 0;
  return (
    action +
    tree.choices.some(times, times, () => `.bind(${['null', ...tree.values(inner, 1, 2)].join(', ')})`).join('')
  );
}

/** A client component with one button, which runs these statements. */
export function clickable(tree: TreeBuilder, props: string, write: () => string[], shown = ''): string {
  const {statements} = tree.inFunction(false, write);
  const state = shown && 'const [shown, setShown] = useState(null);';
  const body = [
    ...(state ? [state] : []),
    `async function onClick() {\n  ${statements.join('\n').replaceAll('\n', '\n  ')}\n}`,
    `return ${shown ? `<div><button type="button" onClick={onClick} />${shown}</div>` : '<button type="button" onClick={onClick} />'};`,
  ];
  return tree.client(tree.module.unique('Caller'), props, body, state ? ['useState'] : []);
}
