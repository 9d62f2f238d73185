import type {RootConstruct} from '../construct.js';
import {head} from '../document.js';
import {element} from '../jsx.js';
import {changingContent, LIVELY} from '../lively.js';
import {ROOT_SLOT, withValue} from '../slot.js';

/** An update changes the attributes of `<html>` and `<body>`, which React adopts and never makes. */
export const changingDocument: RootConstruct = {
  name: 'changing-document',
  needs: LIVELY,
  share: 0.6,
  write(page) {
    page.addControl('update');
    const slot = withValue(ROOT_SLOT, 'data.round');
    const key = page.swarm.hasRelease('19.0.0') && page.choices.chance(0.25) ? ['key={data.round}'] : [];
    const content = element(
      'body',
      [...key, "className={data.round > 0 ? undefined : 'first'}"],
      changingContent(page, slot),
    );
    return element('html', ["lang={data.round > 0 ? 'fr' : 'en'}"], [head(page), content]);
  },
};
