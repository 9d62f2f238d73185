import type {RootConstruct} from '../construct.js';
import {body, head, html} from '../document.js';

export const documentRoot: RootConstruct = {
  name: 'document-root',
  share: 1,
  weight: 2.5,
  write: page => html(page, [head(page), body(page)]),
};
