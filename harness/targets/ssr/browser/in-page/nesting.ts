const LONE_SURROGATE = /\p{Cs}/u;

/** Why the live page could not be sent as HTML and come back the same, if so. */
export function whyNotHtml(): string | undefined {
  const live = document.documentElement;
  if (!live) return undefined;
  const copy = live.cloneNode(true) as Element;
  // React escapes an end tag in their text, and `outerHTML` does not.
  for (const element of copy.querySelectorAll('script, style')) element.replaceChildren();
  const html = copy.outerHTML;
  if (LONE_SURROGATE.test(html)) return 'its text holds half a surrogate pair, which UTF-8 cannot carry';
  const parsed = new DOMParser().parseFromString(`<!DOCTYPE html>${html}`, 'text/html').documentElement;
  const moved = firstMoved(live, parsed);
  return moved && `its HTML nesting is invalid: the parser rearranges what is inside <${moved}>`;
}

function firstMoved(live: Element, parsed: Element): string | undefined {
  // `DOMParser` has scripts off, and so reads this one otherwise than a page does.
  if (live.localName === 'noscript') return undefined;
  let twin = parsed.firstElementChild;
  for (let child = live.firstElementChild; child; child = child.nextElementSibling) {
    if (twin?.localName.toLowerCase() !== child.localName.toLowerCase()) return live.localName;
    const moved = firstMoved(child, twin);
    if (moved) return moved;
    twin = twin.nextElementSibling;
  }
  return twin ? live.localName : undefined;
}
