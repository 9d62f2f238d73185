import {afterAll, expect, test} from 'vitest';
import {closeChromium, findChrome} from '../../../execution/chromium.js';
import {canaryReact} from '../testing/canary.js';
import {late, outcome, page} from '../testing/cases.js';
import {SOUND_PAGES} from '../testing/sound-pages.js';

const chrome = await findChrome();
const react = canaryReact();
afterAll(closeChromium);

test.each(Object.entries(SOUND_PAGES))('no alarm in Chromium: %s', async (_, testCase) => {
  expect(await outcome(testCase, {chrome})).toEqual(['same']);
});

test('a broken stream fails in the same words as in jsdom', async () => {
  const code = `React.fault = {html: text => text.replace('$RC("B:0"', '$RC(null.id')};`;
  const testCase = page(`<main>${late('<p />')}</main>`, {code});
  const inChromium = await outcome(testCase, {react, chrome});
  expect(inChromium.map(line => line.split(':')[0])).toEqual(['protocol', 'dom', 'hydration']);
  expect(inChromium).toEqual(await outcome(testCase, {react}));
});

test('a document with a held stylesheet is not complete', async () => {
  const code = `React.fault = {hydrate() { throw new Error(document.readyState); }};`;
  const schedule = ['hold styles', 'pipe', 'settle a', 'hydrate'];
  const testCase = page('<link rel="stylesheet" href="/a.css" precedence="p" />', {
    code,
    schedule,
  });
  const expected = [
    'hydration: the buffered page hydrates with an uncaught error: complete',
    'hydration: the streamed page hydrates with an uncaught error: interactive',
  ];
  expect(await outcome(testCase, {react, chrome})).toEqual(expected);
  expect(await outcome(testCase, {react})).toEqual(expected);
});

test('the page hydrates while the response is still open', async () => {
  const code = `React.fault = {hydrate: (at, element, options, real) => {
    if (document.readyState === 'loading' && at.textContent.startsWith('wait')) throw new Error('in mid-stream');
    return real.hydrateRoot(at, element, options);
  }};`;
  const testCase = page(`<main>${late('<p />')}</main>`, {code, schedule: ['pipe', 'hydrate']});
  const expected = ['hydration: the streamed page hydrates with an uncaught error: in mid-stream'];
  expect(await outcome(testCase, {react, chrome})).toEqual(expected);
  expect(await outcome(testCase, {react})).toEqual(expected);
});
