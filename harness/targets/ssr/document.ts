// A comment may not reach past its own end, or a page that starts with many takes exponential time.
const STARTS_A_DOCUMENT = /^(?:<!--[^>]*-->|<(?:link|meta) [^>]*>)*<(?:!DOCTYPE|html|head|body)[ >]/;

/** Whether an app rendered the whole document, and not content for a container. */
export function startsADocument(html: string): boolean {
  return STARTS_A_DOCUMENT.test(html);
}
