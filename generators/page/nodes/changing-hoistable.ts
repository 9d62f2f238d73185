import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {hasValue, valueIn} from '../lively.js';
import {holdsPhrasing, within} from '../slot.js';

/** Hoisted tags and resources that an update changes, adds or takes away. */
export const changingHoistable: NodeConstruct = {
  name: 'changing-hoistable',
  since: '19.0.0',
  share: 0.3,
  weight: 3,
  leaf: true,
  readsValue: true,
  fits: slot => hasValue(slot) && holdsPhrasing(slot) && !within(slot, 'fallback', 'small'),
  write(page, slot) {
    const {choices, module} = page;
    const value = valueIn(page, slot);
    if (!page.hasTitle && choices.chance(0.3)) return element('span', [], [page.title(`'title ' + ${value}`)]);
    const name = module.unique('m');
    return choices.pick([
      `<meta name="${name}" content={'c' + ${value}} />`,
      `{${value} > 0 ? null : <link rel="help" href="/${name}" />}`,
      `<link rel="stylesheet" href={'/${name}-' + ${value} + '.css'} precedence="${choices.pick(['default', 'high', name])}" />`,
      `<style href={'${name}-' + ${value}} precedence="${choices.pick(['default', 'low'])}">{'.${name} {top: ' + ${value} + 'px}'}</style>`,
      `{${value} > 0 && <script async src="/${name}.js" />}`,
    ]);
  },
};
