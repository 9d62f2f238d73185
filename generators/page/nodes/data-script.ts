import type {NodeConstruct} from '../construct.js';
import {braced, element, literal} from '../jsx.js';
import {holdsHoistables} from '../slot.js';

export const dataScript: NodeConstruct = {
  name: 'data-script',
  leaf: true,
  fits: holdsHoistables,
  write({choices, swarm}) {
    const json = literal('{"a": "<b>&amp;é"}');
    const type = 'type="application/json"';
    if (swarm.hasRelease('19.0.0') && choices.chance(0.7)) return element('script', [type], [braced(json)]);
    return element('script', [type, `dangerouslySetInnerHTML={{__html: ${json}}}`]);
  },
};
