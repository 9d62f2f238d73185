import {PointerEventsCheckLevel, userEvent} from '@testing-library/user-event';
import {EVENT_KINDS, type EventKind, type EventParts, partsOf} from './user-event.js';

export {countRenders} from './count-renders.js';

// No delays: the clock is ours. No style look-ups: no style sheet is loaded.
const OPTIONS = {delay: null, pointerEventsCheck: PointerEventsCheckLevel.Never};
const NOT_TEXT = ['button', 'checkbox', 'color', 'file', 'hidden', 'image', 'radio', 'range', 'reset', 'submit'];
const LABEL_LENGTH = 30;

/** What suits each kind of event: by its markup, or by a handler that React holds for it. */
const CONTROLS: Record<EventKind, {selector: string; handler?: RegExp}> = {
  click: {
    selector: 'button, a[href], summary, input[type=button], input[type=submit], input[type=reset], [role=button]',
    handler: /^on(?:Click|MouseDown|PointerDown)$/,
  },
  type: {selector: `textarea, [contenteditable=true], input${NOT_TEXT.map(type => `:not([type=${type}])`).join('')}`},
  toggle: {selector: 'input[type=checkbox], input[type=radio], [role=checkbox], [role=radio], [role=switch]'},
  select: {selector: 'select'},
  submit: {selector: 'form'},
  hover: {selector: '[aria-haspopup]', handler: /^on(?:Mouse|Pointer)(?:Enter|Over|Move)$/},
  press: {selector: 'input, textarea, [tabindex]', handler: /^onKey(?:Down|Up|Press)$/},
};

/** Acts as a user would, with all the pointer, focus and key events that a browser sends. Says what it did. */
export async function perform(event: unknown): Promise<string> {
  const parts = readEvent(event);
  const element = findControl(parts, document.body);
  const label = labelOf(parts, element);
  window.addEventListener('click', stayOnPage);
  window.addEventListener('submit', stayOnPage);
  if (element) await act(parts, element);
  return label;
}

function readEvent(event: unknown): EventParts {
  const parts = partsOf(event);
  if (!parts) throw new TypeError(`an event is an object such as {click: 0}, with one of ${EVENT_KINDS.join(', ')}`);
  return parts;
}

async function act({kind, text = '', option = 0, key = 'Enter'}: EventParts, element: HTMLElement): Promise<void> {
  switch (kind) {
    case 'click':
    case 'toggle':
      return userEvent.click(element, OPTIONS);
    case 'type':
      return userEvent.type(
        element,
        text === '' ? '{Control>}a{/Control}{Backspace}' : text.replace(/[{[]/g, '$&$&'),
        OPTIONS,
      );
    case 'select': {
      const {options} = element as HTMLSelectElement;
      const chosen = options[option % options.length];
      return chosen && userEvent.selectOptions(element, chosen, OPTIONS);
    }
    case 'submit':
      // Not `requestSubmit`: generated text seldom passes a form's validation, and the handler is what we test.
      return void element.dispatchEvent(new SubmitEvent('submit', {bubbles: true, cancelable: true}));
    case 'hover':
      return userEvent.hover(element, OPTIONS);
    case 'press':
      element.focus();
      return void (await userEvent.keyboard(`{${key}}`, OPTIONS));
  }
}

function findControl({kind, control}: EventParts, root: HTMLElement): HTMLElement | undefined {
  if (typeof control === 'string') return root.querySelector<HTMLElement>(control) ?? undefined;
  const {selector, handler} = CONTROLS[kind];
  const byMarkup = new Set(root.querySelectorAll(selector));
  const controls = [...root.querySelectorAll<HTMLElement>('*')].filter(
    element => !element.hasAttribute('disabled') && (byMarkup.has(element) || (handler && handles(element, handler))),
  );
  return controls[control % controls.length];
}

function handles(element: Element, handler: RegExp): boolean {
  const props: unknown = Object.entries(element).find(([name]) => name.startsWith('__reactProps$'))?.[1];
  return Object.entries(props ?? {}).some(([name, value]) => handler.test(name) && typeof value === 'function');
}

function labelOf({kind, control, text, key}: EventParts, element: HTMLElement | undefined): string {
  const name = element?.getAttribute('aria-label') ?? element?.getAttribute('name') ?? element?.textContent ?? '';
  const target = element ? `<${element.localName}>${name.trim().slice(0, LABEL_LENGTH)}` : String(control);
  if (kind === 'type') return text ? `type ${JSON.stringify(text)} in ${target}` : `clear ${target}`;
  return kind === 'press' ? `press ${key ?? 'Enter'} on ${target}` : `${kind} ${target}`;
}

function stayOnPage(event: Event): void {
  if (event.type === 'submit' || (event.target instanceof Element && event.target.closest('a[href]'))) {
    event.preventDefault();
  }
}
