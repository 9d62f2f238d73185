import {expect, test} from 'vitest';
import {parseCase} from '../../../case/parse.js';
import {pageCase} from '../testing/pages.js';
import {violations} from './violations.js';

const violationsOf = (tree: string, code = '') => violations(parseCase(pageCase(tree, code)));

test.each([
  ['<p><b><div /></b></p>', '<div> in <b>'],
  ['<table><tr><td /></tr></table>', '<tr> in <table>'],
  ['<td />', '<td> in the container'],
  ['<table><tbody><Suspense fallback="text" /></tbody></table>', 'text in <tbody>'],
  ['<p><Suspense><Wait data={data} id="a"><p /></Wait></Suspense></p>', '<p> in <p>'],
  ['<a><span><a /></span></a>', '<a> in <span>'],
  ['<svg><div /></svg>', '<div> in <svg>'],
  ['<math><mi><abbr /></mi></math>', '<abbr> in <mi>'],
  ['<foreignObject />', '<foreignObject> in the container'],
  ['<br>text</br>', 'text in <br>'],
  ['<title><Suspense /></title>', 'more than a text in <title>'],
  ["<title>{'a'}{'b'}</title>", 'more than a text in <title>'],
  ['<html><body /></html>', '<html> without <head> and <body>'],
  ['<html><head><div /></head><body /></html>', '<div> in <head>'],
  ['<div><body /></div>', '<body> in <div>'],
  ['<Suspense fallback="text"><html><head /><body /></html></Suspense>', 'content beside <html>'],
  ['<p>{[1, 2].map(n => <div key={n} />)}</p>', '<div> in <p>'],
  ['<p>{data ? <b /> : <hr />}</p>', '<hr> in <p>'],
  ['<><title /><title /></>', 'a second <title>'],
  ['<select><Suspense><option /></Suspense><option /></select>', 'late options in a <select> that chooses none'],
  ['<Wait id="a" />', 'a read of an unknown resource'],
  ['<Wait data={data} id="missing" />', 'a read of an unknown resource'],
])('%s has %s', (tree, violation) => {
  expect([...new Set(violationsOf(tree))]).toEqual([violation]);
});

test.each([
  'function Cell() { return <td />; }',
  'const Cell = memo(() => <td />);',
  'const cell = <td />; const Cell = () => cell;',
  'class Cell extends Component { render() { return <td />; } }',
  'const Pass = props => props.content; function Cell() { return <Pass content={<td />} />; }',
])('sees through %s', code => {
  expect(violationsOf('<div><Cell /></div>', code)).toEqual(['<td> in <div>']);
  expect(violationsOf('<table><tbody><tr><Cell /></tr></tbody></table>', code)).toEqual([]);
});

test.each([
  '<table><tbody><Suspense fallback={<tr />}><Wait data={data} id="a">{null}<tr /></Wait></Suspense></tbody></table>',
  '<p><svg><foreignObject><b /></foreignObject></svg></p>',
  '<html><head><title>{["a"]}</title></head><Suspense><body /></Suspense></html>',
  '<noscript><p /></noscript>',
])('%s is valid', tree => {
  expect(violationsOf(tree)).toEqual([]);
});

test('ends on components and constants that refer to themselves', () => {
  const code = 'const a = [b, b]; const b = [a, a]; function Tree() { return <div><Tree /><Tree />{a}</div>; }';
  expect(violationsOf('<p><Tree /></p>', code)).toEqual(['<div> in <p>']);
});

const STORE = `let count = 0;
const listeners = new Set();
const subscribe = listener => (listeners.add(listener), () => listeners.delete(listener));
const increase = () => { count++; for (const listener of listeners) listener(); };
const Reader = () => useSyncExternalStore(subscribe, () => count);`;

test.each([
  ['listeners.add(listener)', '0'],
  ['of listeners', 'of []'],
  [' listener();', ';'],
  ['(subscribe,', '(() => {},'],
])('a store with %s cut down to %s no longer tells its readers', (part, rest) => {
  expect(violationsOf('<Reader />', STORE)).toEqual([]);
  expect(violationsOf('<Reader />', STORE.replace(part, rest))).toEqual([
    'a store changes without telling its readers',
  ]);
});
