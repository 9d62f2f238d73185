import {override} from '../../../../execution/in-page/globals.js';

/** A click on a button may submit a form or follow a link. React's handlers have run by the time that these do. */
export function stayOnPage(): void {
  window.addEventListener('submit', event => event.preventDefault());
  // A reset goes back to the attributes, where only the server writes the value of a controlled field.
  window.addEventListener('reset', event => event.preventDefault());
  window.addEventListener('click', event => {
    for (let node = event.target as Element | null; node; node = node.parentElement) {
      if (node.localName === 'a') event.preventDefault();
    }
  });
}

/** View transitions and images run on the browser's own clock. Without them, React changes the page at once. */
export function withoutLayout(): void {
  override(Document.prototype, {startViewTransition: undefined});
  override(HTMLImageElement.prototype, {decode: undefined, complete: true});
  override(Element.prototype, {getBoundingClientRect: () => new DOMRect(), getClientRects: () => []});
}
