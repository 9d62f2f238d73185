import type {OptionConstruct} from '../construct.js';

/** Some hints then leave the HTML for the `Link` header, as far as it has room. */
export const linkHeader: OptionConstruct = {
  name: 'link-header',
  since: '19.0.0',
  share: 0.3,
  write: choices => `onHeaders() {}${choices.pick(['', '', ', maxHeadersLength: 90', ', maxHeadersLength: 200'])}`,
};
