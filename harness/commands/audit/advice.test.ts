import {expect, test} from 'vitest';
import {adviceFor} from './advice.js';

const field = name => ({name, optional: false, shape: {kind: 'string'}});
const card = {name: 'Card', props: {kind: 'object', fields: [field('title'), field('rows')]}};

test.each([
  ['TypeError: rows.map is not a function', {advice: expect.stringContaining('{Card: {rows: fc.')}],
  ['Error: useCart must be used within a CartProvider', {advice: expect.stringContaining('wrapper:')}],
  ['the case does not load: Error: Missing\nVITE_API_URL', {hint: expect.stringContaining('It needs VITE_API_URL')}],
  ['TypeError: canvas.getContext is not a function', {hint: expect.stringContaining('--browser')}],
  ["src/context.ts: cannot import 'left-pad': install it", {}],
])('the advice for %j fits it', (error, expected) => {
  const {hint, advice} = adviceFor(card, error);
  expect('advice' in expected ? {advice} : {hint, advice}).toEqual(expected);
});

test('a component that shows nothing may be waiting for a request', () => {
  expect(adviceFor(card, 'it rendered nothing', ['GET /rows']).hint).toContain('GET /rows');
});
