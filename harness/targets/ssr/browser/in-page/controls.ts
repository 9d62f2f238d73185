// The things on a page that a user can act on, and the events that a browser sends when they do.
import type {Action} from '../types.js';
import type {Commit} from './commit.js';
import {type Found, shownElements} from './walk.js';

export type Gesture = Exclude<Action['kind'], 'update'>;

const TEXT_TYPES = new Set(['text', 'search', 'email', 'url', 'tel', 'password', 'number']);
const POINTER_HANDLER = /^on(?:Mouse|Pointer)(?:Enter|Over|Move|Leave|Out)(?:Capture)?$/;

/** The event by which React hears of each gesture. */
export const EVENT_OF: Record<Gesture, string> = {
  click: 'click',
  toggle: 'click',
  type: 'input',
  choose: 'change',
  submit: 'submit',
  hover: 'mouseover',
  leave: 'mouseout',
};

/**
 * The elements to which a gesture applies, in document order. Radio buttons come after all checkboxes. HTML does not
 * tell what reacts to the pointer, so before hydration that is what looks like one of `hoverable`, from a client render.
 */
export function controlsFor(gesture: Gesture, commit?: Commit, hoverable: string[] = []): Found[] {
  const tagged = (tags: string[], fits: (element: HTMLInputElement) => boolean = () => true): Found[] =>
    tags.some(tag => document.getElementsByTagName(tag).length > 0)
      ? shownElements().filter(({element}) => tags.includes(element.localName) && fits(element as HTMLInputElement))
      : [];
  switch (gesture) {
    case 'click':
      return tagged(['button']);
    case 'toggle':
      return ['checkbox', 'radio'].flatMap(wanted => tagged(['input'], ({type}) => type === wanted));
    case 'type':
      return tagged(['input', 'textarea'], ({type}) => type === 'textarea' || TEXT_TYPES.has(type));
    case 'choose':
      return tagged(['select']);
    case 'submit':
      return tagged(['form']);
    default:
      return hoverTargets(commit, hoverable);
  }
}

function hoverTargets(commit: Commit | undefined, hoverable: string[]): Found[] {
  const live = new Set(hoverableIn(commit));
  if (live.size + hoverable.length === 0) return [];
  const shown = shownElements();
  const lookingLike = (looks: string[], lookOf: (element: Element) => string): Found[] =>
    shown.filter(({element}) => (commit?.byNode.has(element) ? live.has(element) : looks.includes(lookOf(element))));
  const exact = lookingLike(hoverable, lookOf);
  return exact.length > 0 ? exact : lookingLike(hoverable.map(withoutText), element => withoutText(lookOf(element)));
}

export function hoverableIn(commit: Commit | undefined): Element[] {
  return [...(commit?.byNode.values() ?? [])].flatMap(({node, props}) =>
    Object.keys(props).some(name => POINTER_HANDLER.test(name) && props[name]) ? [node as Element] : [],
  );
}

/** What an element has in common with its counterpart in another render. Ids and styles are spelt otherwise there. */
export function lookOf(element: Element): string {
  const names = element.getAttributeNames().filter(name => name !== 'style');
  return `${element.localName} ${names.sort()} ${JSON.stringify(element.getAttribute('class'))}\n${element.textContent}`;
}

function withoutText(look: string): string {
  return look.slice(0, look.indexOf('\n'));
}

export function isLocked(element: Element, gesture: Gesture): boolean {
  const {disabled, readOnly} = element as HTMLInputElement;
  return gesture !== 'hover' && gesture !== 'leave' && (disabled || (gesture === 'type' && readOnly));
}

export function perform(gesture: Gesture, element: Element, text = '', submitter?: Element): void {
  const init = {bubbles: true, cancelable: true, composed: true};
  const send = (event: Event): boolean => element.dispatchEvent(event);
  const point = (...types: string[]): void => {
    for (const type of types) send(new (type.startsWith('pointer') ? PointerEvent : MouseEvent)(type, init));
  };
  switch (gesture) {
    case 'click':
      return (element as HTMLElement).click?.();
    case 'toggle':
      // React hydrates for the press, and must know the old state by the time of the click.
      point('pointerdown', 'mousedown', 'pointerup', 'mouseup');
      return (element as HTMLElement).click();
    case 'type': {
      const key = {...init, key: text.at(-1), charCode: text.charCodeAt(text.length - 1) || 0};
      for (const type of ['keydown', 'keypress']) send(new KeyboardEvent(type, key));
      // React watches the element's own `value`, and would take the text for one that a script has set.
      Reflect.set(Object.getPrototypeOf(element), 'value', text, element);
      send(new InputEvent('input', {...init, data: text, inputType: 'insertText'}));
      return void send(new KeyboardEvent('keyup', key));
    }
    case 'choose':
      (element as HTMLSelectElement).selectedIndex = (element as HTMLSelectElement).length - 1;
      return void send(new Event('change', init));
    case 'submit':
      return void send(new SubmitEvent('submit', {...init, submitter: submitter as HTMLElement | undefined}));
    case 'hover':
      return point('pointerover', 'mouseover', 'pointermove', 'mousemove');
    case 'leave':
      return point('pointerout', 'mouseout');
  }
}

/** Changes a field as the user did, without React hearing of it. */
export function performSilently(gesture: Gesture, element: Element, text = ''): void {
  const field = element as HTMLInputElement;
  if (gesture === 'type') field.value = text;
  else field.checked = field.type === 'radio' || !field.checked;
  if (field.type !== 'radio') return;
  // Hydration would note that the other buttons of the group are off now. React learns it from an assignment.
  for (const other of document.getElementsByTagName('input'))
    if (other.type === 'radio' && other.name === field.name && !other.checked) other.checked = false;
}
