import type {EventKind, EventParts} from './types.js';

const BUTTON_TYPES = /^(?:button|submit|reset|image)$/;
const TOGGLES = /^(?:checkbox|radio|switch)$/;
const OTHER_INPUT_TYPES = /^(?:color|file|hidden|range)$/;

/** Whether an element suits a kind of event: by its markup, or by a handler that React holds for it. */
const SUITS: Record<EventKind, (element: Element) => boolean> = {
  click: element =>
    /^(?:a|button|summary)$/.test(element.localName) ||
    BUTTON_TYPES.test(roleOf(element)) ||
    handles(element, /^on(?:Click|MouseDown|PointerDown)$/),
  type: isTextField,
  toggle: element => TOGGLES.test(roleOf(element)),
  select: element => element.localName === 'select',
  submit: element => element.localName === 'form',
  fill: element => element.localName === 'form',
  hover: element => handles(element, /^on(?:Mouse|Pointer)(?:Enter|Over|Move)$/),
  press: element =>
    /^(?:input|textarea)$/.test(element.localName) ||
    element.hasAttribute('tabindex') ||
    handles(element, /^onKey(?:Down|Up|Press)$/),
};

export function isTextField(element: Element): boolean {
  return (
    element.localName === 'textarea' ||
    element.getAttribute('contenteditable') === 'true' ||
    (element.localName === 'input' &&
      ![BUTTON_TYPES, TOGGLES, OTHER_INPUT_TYPES].some(types => types.test(roleOf(element))))
  );
}

export function findControl({kind, control}: EventParts, onlyReachable = false): HTMLElement | undefined {
  if (typeof control === 'string') return document.body.querySelector<HTMLElement>(control) ?? undefined;
  const controls = elementsIn(document.body, onlyReachable ? isCovered : undefined).filter(
    element => !element.hasAttribute('disabled') && SUITS[kind](element),
  );
  // Fields need not stand in a form.
  if (kind === 'fill' && controls.length === 0) return document.body;
  return controls[control % controls.length] as HTMLElement | undefined;
}

/** A modal dialog marks the rest of the page in one of these ways. */
function isCovered(element: Element): boolean {
  return element.hasAttribute('inert') || element.getAttribute('aria-hidden') === 'true';
}

/** The next element that the Tab key stops at. */
export function controlAfter(element: Element): HTMLElement | undefined {
  const elements = elementsIn(document.body) as HTMLElement[];
  return elements
    .slice(elements.indexOf(element as HTMLElement) + 1)
    .find(next => next.tabIndex >= 0 && !next.hasAttribute('disabled'));
}

// Not `querySelectorAll`: jsdom starts its selector engine anew in each page.
export function elementsIn(parent: Element, skips?: (element: Element) => boolean, found: Element[] = []): Element[] {
  for (let element = parent.firstElementChild; element; element = element.nextElementSibling) {
    if (skips?.(element)) continue;
    found.push(element);
    elementsIn(element, skips, found);
  }
  return found;
}

function roleOf(element: Element): string {
  return element.getAttribute(element.localName === 'input' ? 'type' : 'role') ?? '';
}

function handles(element: Element, handler: RegExp): boolean {
  const props: unknown = Object.entries(element).find(([name]) => name.startsWith('__reactProps$'))?.[1];
  return Object.entries(props ?? {}).some(([name, value]) => typeof value === 'function' && handler.test(name));
}
