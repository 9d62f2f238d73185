import type {RootConstruct} from '../construct.js';
import {head, html} from '../document.js';
import {element, literal} from '../jsx.js';
import {ROOT_SLOT} from '../slot.js';

const PLACES = [
  'document.body.prepend',
  'document.body.append',
  'document.head.prepend',
  'document.head.append',
  'document.documentElement.append',
];

/** An inline script adds an element to the document, as an extension or an advert does. React 19 passes over it. */
export const extendedDocument: RootConstruct = {
  name: 'extended-document',
  since: '19.0.0',
  share: 0.5,
  write(page) {
    const {choices} = page;
    const script = (): string => {
      const code = `${choices.pick(PLACES)}(document.createElement("${choices.pick(['ins', 'extension-bar'])}"))`;
      return element('script', [`dangerouslySetInnerHTML={{__html: ${literal(code)}}}`]);
    };
    const children = choices.shuffle([...page.nodes(ROOT_SLOT, 1, 3), ...choices.some(1, 2, script)]);
    return html(page, [head(page), element('body', [], children)]);
  },
};
