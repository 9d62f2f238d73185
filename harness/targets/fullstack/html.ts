const ERROR_ATTRIBUTE = / data-(?:msg|stack|c?stck)="[^"]*"/g;
const ERROR_ARGUMENTS = /(\$RX\("[^"]*"),.*?\)<\/script>/gs;

/** Without the messages and stacks that a development build writes, which hold names that the compiler may change. */
export function withoutErrorTexts(html: string): string {
  return html.replace(ERROR_ATTRIBUTE, '').replace(ERROR_ARGUMENTS, '$1)</script>');
}
