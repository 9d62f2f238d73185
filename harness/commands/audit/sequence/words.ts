const STRINGS: [RegExp, string[]][] = [
  [
    /(?:url|href|src|link|image|avatar)$/i,
    ['https://example.com/b', 'https://example.com/a', 'https://example.com/c.png'],
  ],
  [/email$/i, ['grace@example.com', 'ada@example.com', 'alan@example.org']],
  [/date|[a-z]At$|timestamp/, ['2024-03-09', '2023-12-31', '2024-01-15T08:30:00Z']],
  [/colou?r$/i, ['#ff0000', '#0044cc', '#222222']],
  [/^(?:locale|lang|language)$/, ['en-US', 'de-DE', 'fr-FR']],
  [/currency/i, ['USD', 'EUR', 'JPY']],
  [/^timeZone$/i, ['UTC', 'Europe/Paris', 'Asia/Tokyo']],
  [/^(?:component|as|tagName|element)$/i, ['div', 'span', 'section']],
  [/^(?:id|key|className)$|(?:Id|ClassName)$/, ['b', 'a', 'd', 'c', 'f', 'e']],
];

// Out of order on purpose: sorting must change something.
const ANY_TEXT = ['pear', 'apple', 'Grace Hopper', 'fig', 'Zoë', 'kiwi', '42', 'banana', ''];
const ANY_NUMBER = [2, 1, 3, 0, 5, 10, 4, 42, 100, 2.5, -1];
const WHOLE_NUMBER = [2, 1, 3, 5, 4, 10, 7];

/** Strings that suit a name, the plainest first. A type says `string` where a component expects a currency. */
export function stringsFor(name: string): string[] {
  return STRINGS.find(([pattern]) => pattern.test(name))?.[1] ?? ANY_TEXT;
}

/** A step or a page size of 0 makes loops that never end. */
export function numbersFor(name: string): number[] {
  if (/index$/i.test(name)) return [0, 1, 2];
  // Enough for several pages.
  if (/^total|[a-z]sCount$|Total$/.test(name)) return [2, 1, 0, 25, 42, 120];
  return /step|size|per|interval|count|length|page|columns|rows|span|level|precision|id$/i.test(name)
    ? WHOLE_NUMBER
    : ANY_NUMBER;
}

export const DATES = ['2024-03-09T12:00:00Z', '2023-12-31T12:00:00Z', '2024-01-15T12:00:00Z', '2024-01-20T12:00:00Z'];
export const NODES = ['"pear"', '"apple"', '<b>fig</b>', '<button>kiwi</button>', '7', 'null'];
export const ELEMENTS = ['<span>pear</span>', '<button>kiwi</button>', '<b>fig</b>'];
export const TYPED_TEXT = ['a', 'p', '7', 'Ada', '12', 'a@b.co', ' ', ''];
export const KEYS = ['Enter', 'Escape', 'ArrowDown', 'ArrowUp', 'ArrowRight', 'ArrowLeft', 'Tab', ' ', 'Backspace'];
