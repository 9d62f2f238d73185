import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {hasValue, valueIn} from '../lively.js';
import {holdsPhrasing} from '../slot.js';

function formsOf(value: string): [tag: string, ...attributes: string[]][] {
  return [
    ['span', `title={${value} > 0 ? undefined : 'first'}`, `className={'c' + ${value}}`],
    ['span', `style={${value} > 0 ? {top: ${value}} : {color: 'red', display: 'block'}}`],
    ['span', `hidden={${value} > 0}`, `data-count={${value}}`, `aria-busy={${value} === 0}`],
    ['span', `children={${value} > 0 ? <b /> : 'text'}`],
    ['span', `children={${value} > 0 ? 'text' + ${value} : <b />}`],
    ['span', `dangerouslySetInnerHTML={{__html: '<b>' + ${value} + '</b>'}}`],
    ['span', `title={${value}}`, "dangerouslySetInnerHTML={{__html: '<b>kept</b>'}}"],
    ['my-box', `count={${value}}`, `note={${value} > 0 ? undefined : 'first'}`],
    ['svg', `viewBox={'0 0 9 ' + ${value}}`, `xlinkHref={${value} > 0 ? undefined : '#a'}`],
    ['img', `src={'/' + ${value} + '.png'}`, 'loading="lazy"', 'alt=""'],
  ];
}

/** An update of a hydrated element starts from the props that React has noted for it, not from what the server wrote. */
export const changingAttribute: NodeConstruct = {
  name: 'changing-attribute',
  share: 0.6,
  weight: 2,
  leaf: true,
  readsValue: true,
  fits: slot => hasValue(slot) && holdsPhrasing(slot),
  write(page, slot) {
    const value = valueIn(page, slot);
    const [tag, ...attributes] = page.choices.pick(formsOf(value));
    return element(tag, attributes);
  },
};
