import type {NodeConstruct} from '../construct.js';
import {braced, element, literal} from '../jsx.js';
import {holdsHoistables} from '../slot.js';

/** Raw text: the parser decodes nothing in it. */
export const inlineStyle: NodeConstruct = {
  name: 'inline-style',
  leaf: true,
  fits: holdsHoistables,
  write({choices, swarm}) {
    const rules = literal('p > b::after {content: "&"}');
    // Before 19, text children of <style> are escaped as if they were HTML, and the documented way is inner HTML.
    if (swarm.hasRelease('19.0.0') && choices.chance(0.7)) return element('style', [], [braced(rules)]);
    return element('style', [`dangerouslySetInnerHTML={{__html: ${rules}}}`]);
  },
};
