import {canonicalStyle} from '../ssr/browser/in-page/styles.js';
import {useIdPattern} from '../ssr/checks/markup.js';

const ERROR_ATTRIBUTE = / data-(?:msg|stack|c?stck)="[^"]*"/g;
const STYLE = /"style":("(?:[^"\\]|\\.)*")/g;
const TRACES = /,"(?:style|selected|checked)":""|"(?:style|selected|checked)":"",?/g;
const ERROR_ARGUMENTS = /(\$RX\("[^"]*"),.*?\)<\/script>/gs;

/** Without the messages and stacks that a development build writes, which hold names that the compiler may change. */
export function withoutErrorTexts(html: string): string {
  return html.replace(ERROR_ATTRIBUTE, '').replace(ERROR_ARGUMENTS, '$1)</script>');
}

/**
 * An update passes by an element that the compiler has kept. So one side may hydrate a boundary that the other renders
 * anew, with the client's ids and spelling of styles, or leave alone what the other hides and shows again, which leaves an empty `style`.
 * Only an update rewrites the attributes that hold a field's default. Its live state is compared apart, as `.selected`.
 */
export function withoutTracesOfUpdates(domJson: string, identifierPrefix: string): string {
  const numbers = new Map<string, number>();
  const numbered = (id: string): string => `(id ${numbers.get(id) ?? numbers.set(id, numbers.size + 1).size})`;
  return domJson
    .replace(useIdPattern(identifierPrefix), numbered)
    .replace(STYLE, (_, style: string) => `"style":${JSON.stringify(lastingStyle(JSON.parse(style)))}`)
    .replace(TRACES, '');
}

/** A browser without view transitions keeps the name that React gave an element for an update. */
function lastingStyle(text: string): string {
  return canonicalStyle(text.replace(/view-transition-(?:name|class):[^;]*/g, ''));
}
