import {plainText} from '../text.js';

/** HTML that is ready to be written. Everything else that goes into a template is text. */
export class Markup {
  constructor(readonly html: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

function htmlOf(content: Content): string {
  if (content instanceof Markup) return content.html;
  if (content === false || content === undefined) return '';
  if (typeof content === 'object') return content.map(htmlOf).join('');
  return plainText(String(content)).replace(/[&<>"']/g, character => `&#${character.charCodeAt(0)};`);
}

export function markup(strings: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(strings.map((string, index) => string + htmlOf(contents[index])).join(''));
}
