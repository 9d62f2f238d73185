import {expect, test} from 'vitest';
import {comparePages} from './noise.js';
import {pageAt} from './pages.js';

const element = (tag, attributes, ...children) => ({tag, attributes, children});
const p = (text, attributes = {}) => element('p', attributes, text);
const placesOf = (plain, page) => comparePages(plain, page).places;

test('a random value excuses itself, and nothing beside it', () => {
  const page = (code, count) => [p(`Ticket ${code} for ${count}`, {title: code, lang: `en${count}`})];
  const plain = [page('a1', 2), page('b7', 2)];
  expect(comparePages(plain, page('c3', 2))).toEqual({steady: plain[0], places: [], noise: 'values'});
  expect(placesOf(plain, page('c3', 1))).toEqual(['/0@lang', '/0/0']);
});

test('random text of any length must keep the words around it', () => {
  const plain = [[p('Hi Ann Lee and welcome')], [p('Hi Bo and welcome')]];
  expect(placesOf(plain, [p('Hi Cy de la Mar and welcome')])).toEqual([]);
  expect(placesOf(plain, [p('Hi Cy and goodbye')])).toEqual(['/0/0']);
});

test('one plain run excuses nothing', () => {
  expect(placesOf([[p('1')]], [p('2')])).toEqual(['/0/0']);
  expect(placesOf([[p('1')]], [p('1', {hidden: ''})])).toEqual(['/0@hidden']);
  expect(placesOf([[p('1')]], [p('1'), p('2')])).toEqual(['/']);
});

test('an element that comes and goes leaves those before it to be compared', () => {
  const plain = [[p('1'), element('aside', {})], [p('1')]];
  expect(comparePages(plain, [p('1')])).toMatchObject({places: [], noise: 'elements'});
  expect(placesOf(plain, [p('2')])).toEqual(['/0/0']);
});

test('a missing element is shown without the noise of its siblings', () => {
  const plain = ['a', 'b'].map(code => [p(code), element('hr', {}), element('b', {}, code)]);
  expect(comparePages(plain, [p('c'), element('b', {}, 'c')]).steady).toEqual([p('a'), element('b', {}, 'a')]);
});

test('ids say only what refers to what', () => {
  const form = (label, first, second) => {
    const nodes = [
      ['label', {for: label}, []],
      ['input', {id: first}, []],
      ['input', {id: second}, []],
      ['body', {}, [0, 1, 2]],
    ];
    return pageAt({nodes}, 3);
  };
  expect(form('field-1', 'field-1', 'x_r_a_')).toEqual(form('field-7', 'field-7', 'x_r_1b_'));
  expect(form(':r1:', ':r1:', ':r2:')).not.toEqual(form(':r2:', ':r1:', ':r2:'));
  expect(form('name', 'name', 'b')).not.toEqual(form('mail', 'mail', 'b'));
});
