// Trees that change between the two rounds. They change keys, order and members, and never how a slot is wrapped.
import type {TreeBuilder} from './builder.js';
import {jsx, list} from './code.js';
import {counter, panel, serverComponent, suspense, TAGS} from './components.js';
import type {Construct} from './construct.js';
import type {Place} from './place.js';
import {anyShared} from './sharing.js';

const MAX_LINKS = 4;

export const LATE_SET: Construct = {name: 'set-from-an-async-component', share: 0.5};

/**
 * A chain of elements that ends in a component with state. Each link may have a key, which Flight has to join with those of
 * the server components that it erases. `label` is an expression for the text at the end.
 */
export function keyedChain(tree: TreeBuilder, place: Place, label: string, key?: string, links = MAX_LINKS): string {
  const {choices} = tree;
  const anyKey = (name: string): string | undefined =>
    choices.pick([undefined, undefined, "'same'", "'same'", "'$1'", name, '`round ${data.round}`']);
  const next = (name = label): string => keyedChain(tree, place, name, anyKey(name), links - 1);
  const form =
    links === 0
      ? 'counter'
      : choices.pick(['counter', 'host', 'client', 'fragment', 'boundary', 'server', 'server', 'server', 'server']);
  if (form === 'counter') return jsx(counter(tree), {key, label});
  if (form === 'boundary')
    return suspense(tree, [next()]).replace('<Suspense', key ? `<Suspense key={${key}}` : '<Suspense');
  if (form === 'fragment') return jsx(tree.module.imported('Fragment'), {key}, [next()]);
  if (form !== 'server') return jsx(form === 'host' ? choices.pick(TAGS) : panel(tree), {key}, [next()]);
  const way = choices.pick(['at once', 'at once', 'await', 'read']);
  const result = (): string => {
    const shape = choices.pick(['one', 'one', 'one', 'list', 'fragment', 'twins', 'shared', 'set']);
    const member = (name: string): string => keyedChain(tree, place, 'label', `'${name}'`, Math.min(1, links - 1));
    if (shape === 'shared') return anyShared(tree, 'element', place);
    if (shape === 'fragment') return jsx('', {}, [next('label')]);
    // Two server components without keys may return elements with one key.
    if (shape === 'twins')
      return jsx(
        '',
        {},
        choices.some(2, 2, () => keyedChain(tree, place, 'label', undefined, Math.min(1, links - 1))),
      );
    if (shape === 'one') return next('label');
    const members = list([member('first'), member('second')]);
    const turned = choices.chance(0.5) ? `${members}.sort(() => -data.round)` : members;
    return shape === 'set' && (way !== 'await' || tree.has(LATE_SET)) ? `new Set(${turned})` : turned;
  };
  const waiting =
    way === 'at once'
      ? []
      : [way === 'await' ? `await data.promise(${tree.resource()});` : `data.read(${tree.resource()});`];
  return serverComponent(tree, place, {
    head: way === 'await' ? 'async function' : 'function',
    props: {key, label},
    wrap: choices.chance(0.15)
      ? name => `${tree.module.imported(choices.pick(['memo', 'forwardRef']))}(${name})`
      : undefined,
    body: () => [...waiting, `return ${result()};`],
  });
}
