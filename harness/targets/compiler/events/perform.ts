import {PointerEventsCheckLevel, type UserEvent, userEvent} from '@testing-library/user-event';
import {controlAfter, findControl} from './controls.js';
import {fillForm} from './fill.js';
import {EVENT_KINDS, type EventParts, partsOf} from './types.js';

const LABEL_LENGTH = 30;
const CLEAR = '{Control>}a{/Control}{Backspace}';

let user: UserEvent | undefined;

let onlyReachable = false;

/** Forgets the last run's user. With `onlyReachable`, numbers leave out what a modal dialog covers. */
export function beginSession(options: {onlyReachable: boolean}): void {
  user = undefined;
  ({onlyReachable} = options);
}

/** Acts as a user would, with all the pointer, focus and key events that a browser sends. Says what it did. */
export async function perform(event: unknown): Promise<string> {
  const play: unknown = Object(event).play;
  if (typeof play === 'function') {
    // A story that stops halfway leaves a page all the same.
    await (async () => play())().catch(() => {});
    return 'play the story';
  }
  const parts = partsOf(event);
  if (!parts) throw new TypeError(`an event is an object such as {click: 0}, with one of ${EVENT_KINDS.join(', ')}`);
  const element = findControl(parts, onlyReachable);
  const label = labelOf(parts, element);
  // user-event gives up on a control that goes away halfway, as a user would. The page shows what came of it.
  if (element) await act((user ??= startSession()), parts, element).catch(() => {});
  return label;
}

function startSession(): UserEvent {
  window.addEventListener('submit', event => event.preventDefault());
  window.addEventListener('click', event => {
    if (event.composedPath().some(target => target instanceof HTMLAnchorElement)) event.preventDefault();
  });
  // No delays: the clock is ours. No style look-ups: no style sheet is loaded.
  return userEvent.setup({delay: null, pointerEventsCheck: PointerEventsCheckLevel.Never});
}

async function act(
  session: UserEvent,
  {kind, text = '', option = 0, key = 'Enter'}: EventParts,
  element: HTMLElement,
): Promise<void> {
  switch (kind) {
    case 'click':
    case 'toggle':
      return session.click(element);
    case 'type':
      return session.type(element, text === '' ? CLEAR : text.replace(/[{[]/g, '$&$&'));
    case 'select': {
      const {options} = element as HTMLSelectElement;
      const chosen = options[option % options.length];
      return chosen && session.selectOptions(element, chosen);
    }
    case 'submit':
      // Not `requestSubmit`: generated text seldom passes a form's validation, and the handler is what we test.
      return void element.dispatchEvent(new SubmitEvent('submit', {bubbles: true, cancelable: true}));
    case 'fill':
      return fillForm(session, element, () => new Promise(resolve => setTimeout(resolve)));
    case 'hover':
      return session.hover(element);
    case 'press':
      element.focus();
      return key === 'Tab' ? pressTab(element) : session.keyboard(`{${key}}`);
  }
}

// user-event would compute every control's style to find the next, which in jsdom costs more than the whole run.
function pressTab(element: HTMLElement): void {
  const key = {key: 'Tab', code: 'Tab', keyCode: 9, bubbles: true, cancelable: true};
  if (element.dispatchEvent(new KeyboardEvent('keydown', key))) controlAfter(element)?.focus();
  document.activeElement?.dispatchEvent(new KeyboardEvent('keyup', key));
}

function labelOf({kind, control, text, key}: EventParts, element: HTMLElement | undefined): string {
  const name = (
    element?.getAttribute('aria-label') ??
    element?.getAttribute('name') ??
    element?.textContent ??
    ''
  ).trim();
  const target = element
    ? `<${element.localName}>${name && ` ${JSON.stringify(name.slice(0, LABEL_LENGTH))}`}`
    : String(control);
  if (kind === 'type') return text ? `type ${JSON.stringify(text)} in ${target}` : `clear ${target}`;
  return kind === 'press' ? `press ${JSON.stringify(key ?? 'Enter')} on ${target}` : `${kind} ${target}`;
}
