import {useIdPattern} from '../ssr/checks/markup.js';

const ERROR_ATTRIBUTE = / data-(?:msg|stack|c?stck)="[^"]*"/g;
const ERROR_ARGUMENTS = /(\$RX\("[^"]*"),.*?\)<\/script>/gs;

/** Without the messages and stacks that a development build writes, which hold names that the compiler may change. */
export function withoutErrorTexts(html: string): string {
  return html.replace(ERROR_ATTRIBUTE, '').replace(ERROR_ARGUMENTS, '$1)</script>');
}

/**
 * An update passes by an element that the compiler has kept. So one side may hydrate a boundary that the other renders
 * anew, with ids of the client's, or leave alone what the other hides and shows again, which leaves an empty `style`.
 */
export function withoutTracesOfUpdates(domJson: string, identifierPrefix: string): string {
  const numbers = new Map<string, number>();
  const numbered = (id: string): string => `(id ${numbers.get(id) ?? numbers.set(id, numbers.size + 1).size})`;
  return domJson.replace(useIdPattern(identifierPrefix), numbered).replace(/,"style":""|"style":"",?/g, '');
}
