import type {UserEvent} from '@testing-library/user-event';
import {elementsIn, isTextField} from './controls.js';

type Field = HTMLInputElement | HTMLTextAreaElement;

const BY_TYPE: Record<string, string> = {
  date: '2024-03-09',
  'datetime-local': '2024-03-09T12:30',
  month: '2024-03',
  week: '2024-W10',
  time: '12:30',
};

/** Text that passes the usual rules for a field, by the words that describe it. Every password is the same one. */
const BY_WORDS: [RegExp, string][] = [
  [/passw|secret/, 'Tr0ub4dor&horse'],
  [/e-?mail|@/, 'ada@example.com'],
  [/\burls?\b|website|link|https?:/, 'https://example.com/ada'],
  [/\btel\b|phone|mobile/, '+14155550123'],
  [/one-time|otp|\bpin\b|\bcode\b/, '123456'],
  [/zip|postal/, '94103'],
  [/cc-number|card.?number/, '4242424242424242'],
  [/cv[cv]/, '123'],
  [/number|numeric|decimal|amount|price|quantity|\bage\b/, '21'],
  [/user.?name|slug|handle/, 'adalovelace'],
  [/textarea|description|message|\bbio\b/, 'Notes on the analytical engine, in some detail.'],
];

/** Fills every field of a form with what its rules most likely accept. `settle` lets the page come to rest. */
export async function fillForm(user: UserEvent, form: HTMLElement, settle: () => Promise<void>): Promise<void> {
  const groups = new Set<unknown>();
  for (const element of elementsIn(form) as HTMLElement[]) {
    if (!element.isConnected || ['disabled', 'readonly', 'aria-hidden'].some(name => isSet(element, name))) continue;
    const role = element.getAttribute(element.localName === 'input' ? 'type' : 'role');
    if (element instanceof HTMLSelectElement) {
      const option = [...element.options].find(({value, disabled}) => value !== '' && !disabled);
      if (option && element.value === '') await user.selectOptions(element, option);
    } else if (role === 'checkbox' || role === 'radio') {
      const group = role === 'radio' ? (element.getAttribute('name') ?? element.closest('[role=radiogroup]')) : element;
      const isOn = (element as HTMLInputElement).checked || isSet(element, 'aria-checked');
      if (!groups.has(group) && !isOn) await user.click(element);
      groups.add(group);
    } else if (isTextField(element) && 'value' in element) {
      await write(user, element as Field);
    } else if (role === 'combobox') {
      await user.click(element);
      await settle();
      const option = elementsIn(document.body).find(one => one.getAttribute('role') === 'option');
      await (option ? user.click(option) : user.keyboard('{Escape}'));
      await settle();
    }
  }
}

function isSet(element: Element, attribute: string): boolean {
  return (element.getAttribute(attribute) ?? 'false') !== 'false';
}

/** Pasted, since typing renders the form once for each letter. */
async function write(user: UserEvent, field: Field): Promise<void> {
  await user.clear(field);
  const dated = BY_TYPE[field.type];
  await (dated ? user.keyboard(dated) : user.paste(textFor(field)));
}

function textFor(field: Field): string {
  if (field.type === 'number') {
    const bound = (name: string, otherwise: number): number => Number(field.getAttribute(name) ?? otherwise);
    return String(Math.min(bound('max', Infinity), Math.max(bound('min', -Infinity), 21)));
  }
  const hints = ['name', 'id', 'autocomplete', 'inputmode', 'placeholder', 'aria-label'].map(name =>
    field.getAttribute(name),
  );
  // Its type says most, and its label least.
  const words = [field.type === 'text' ? '' : field.type, hints.join(' '), field.labels?.[0]?.textContent ?? ''];
  const [fitting] = words.flatMap(text => BY_WORDS.find(([pattern]) => pattern.test(text.toLowerCase()))?.[1] ?? []);
  const text = (fitting ?? 'Ada Lovelace').padEnd(field.minLength, 'a');
  return field.maxLength > 0 ? text.slice(0, field.maxLength) : text;
}
