import {visible} from '../../../execution/text.js';
import type {Entry} from '../app/types.js';
import {isReactScript, unescapeRawText} from '../browser/in-page/react-markup.js';
import {bytesOf} from '../server/server.js';
import {tagsIn} from './markup.js';
import {plainFailure} from './page-diff.js';
import {recordingsOf} from './recordings.js';
import type {Check} from './types.js';

/** Every script that React writes, and every preload of one, carries the nonce. A strict policy blocks any other. */
export const nonce: Check = {
  name: 'nonce',
  async run(scenario) {
    const {entry} = scenario.renders;
    if (entry.scriptNonce === undefined) return [];
    return (await recordingsOf(scenario)).flatMap(([name, recording]) => {
      // `renderToString` takes no nonce, and a prerender serves many requests.
      if (name !== 'buffered' && scenario.plan.renderer === 'string') return [];
      const html = bytesOf(recording).subarray(recording.preludeLength).toString();
      return reactsTags(html, entry)
        .filter(({attributes}) => attributes['nonce'] !== entry.scriptNonce)
        .map(({what, attributes}) => {
          const found = attributes['nonce'] === undefined ? 'none' : visible(JSON.stringify(attributes['nonce']));
          const isObject = attributes['nonce'] === String({});
          const symptom = `${what} ${isObject ? 'has the whole nonce option, as a string' : 'lacks the nonce'}`;
          return {
            ...plainFailure(symptom, `in the ${name} output it has ${found}`),
            evidence: found,
            ...(isObject && {conclusive: true}),
          };
        });
    });
  },
};

function reactsTags(html: string, {bootstrap}: Entry): {what: string; attributes: Record<string, string>}[] {
  const scripts = tagsIn(html, 'script').flatMap(({attributes, offset}) => {
    const text = html.slice(html.indexOf('>', offset) + 1, html.indexOf('</script>', offset));
    if (isReactScript(text)) return [{what: 'an inline script', attributes}];
    if (!bootstrap.includes(attributes['src'] ?? unescapeRawText(text))) return [];
    return [{what: attributes['type'] === 'importmap' ? 'the import map' : 'a bootstrap script', attributes}];
  });
  const preloads = tagsIn(html, 'link').filter(
    ({attributes: {href = '', fetchpriority}}) => fetchpriority === 'low' && bootstrap.includes(href),
  );
  return [...scripts, ...preloads.map(({attributes}) => ({what: 'the preload of a bootstrap script', attributes}))];
}
