import type {Construct, NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {hasValue, LIVELY, ownPart} from '../lively.js';
import {holdsPhrasing, into, within} from '../slot.js';

const USES = [
  'own.current.focus(); own.current.focusLast(); own.current.blur();',
  'own.current.getClientRects(); own.current.getRootNode();',
  'own.current.compareDocumentPosition(document.body); own.current.compareDocumentPosition(document.querySelector("button") ?? document.head);',
  "own.current.dispatchEvent(new Event('note'));",
];

/** An observer that marks each child that it is told of. */
export const MARKING: Construct = {name: 'fragment-observer', since: '19.3.0', share: 0.7};
const MARKS =
  "{observe: node => node.setAttribute('data-observed', ''), unobserve: node => node.removeAttribute('data-observed')}";

/** A ref to a fragment follows its children as they hydrate, come and go. */
export const fragmentRef: NodeConstruct = {
  name: 'fragment-ref',
  since: '19.3.0',
  needs: LIVELY,
  share: 0.15,
  weight: 4,
  fits: slot => holdsPhrasing(slot) && !within(slot, 'noscript'),
  write(page, slot) {
    const {choices, module} = page;
    for (const name of ['useEffect', 'useRef', 'Fragment']) module.imported(name);
    const statements = [
      'const own = useRef(null);',
      'useEffect(() => {',
      '  const fragment = own.current;',
      `  const observer = ${page.swarm.pick([MARKING]) ? MARKS : '{observe() {}, unobserve() {}}'};`,
      '  const listener = () => {};',
      "  fragment.addEventListener('note', listener, {capture: true});",
      '  fragment.observeUsing(observer);',
      `  ${choices.pick(USES)}`,
      "  return () => { fragment.removeEventListener('note', listener, {capture: true}); fragment.unobserveUsing(observer); };",
      '}, []);',
    ];
    const inside = into(slot, 'phrasing');
    const children = hasValue(slot) ? [page.changing(inside), page.node(inside)] : page.nodes(inside, 1, 2);
    return ownPart(page, slot, 'Grouped', statements, [
      element('span', [], [element('Fragment', ['ref={own}'], ['<i />', ...children])]),
    ]);
  },
};
