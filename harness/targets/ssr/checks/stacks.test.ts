import {expect, test} from 'vitest';
import {withoutStacks} from './markup.js';

test('drops the error stack and the component stack, and keeps the message', () => {
  expect(withoutStacks('<template data-msg="m" data-stck="a" data-cstck="b">')).toBe('<template data-msg="m">');
  expect(withoutStacks('$RX("B:0","","m","a\\"","b")')).toBe('$RX("B:0","","m",)');
  expect(withoutStacks('$RX("B:0",null,"m","a","b")')).toBe('$RX("B:0",null,"m",)');
});
