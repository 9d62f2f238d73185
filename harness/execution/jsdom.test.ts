import {afterAll, expect, test} from 'vitest';
import {closeChromium} from './browser.js';
import {findChrome} from './find-chrome.js';
import {convertInPlace} from './modules/convert-in-place.js';
import {lowerNewSyntax} from './new-syntax.js';
import {bundleScript, openPage} from './page.js';

/** The body of a module, and what it gives as `result` or throws. */
const MODULES = {
  'lost = 1': 'ReferenceError',
  '[lost] = [1]': 'ReferenceError',
  '({a: lost} = {a: 1})': 'ReferenceError',
  'for (lost of [1]);': 'ReferenceError',
  'lost++': 'ReferenceError',
  'undefined = 1': 'TypeError',
  'top = 1': 'TypeError',
  'closed = 1': 'TypeError',
  'history = 1': 'TypeError',
  'name = [1]; result = typeof name': 'string',
  'status = [1]; result = typeof status': 'string',
  'result = this': 'undefined',
  'result = (function () { return this; })()': 'undefined',
  'Object.freeze([0])[0] = 1': 'TypeError',
  'result = late; let late': 'ReferenceError',
  '{ function inner() {} } result = inner': 'ReferenceError',
  'function twice() {} function twice() {}': 'SyntaxError',
  'var twice; function twice() {}': 'SyntaxError',
  'result = 010': 'SyntaxError',
  'result = Object.groupBy([1, 2, 3], n => n % 2)[1]': '1,3',
  'result = new Set([1, 2]).values().map(n => n * 2).toArray()': '2,4',
  'result = [...new Set([1]).union(new Set([2]))]': '1,2',
  'result = typeof Promise.withResolvers().resolve': 'function',
  'result = structuredClone(new Map([[1, [2]]])).get(1) instanceof Array': 'true',
  'result = []; { using a = {[Symbol.dispose]() { result.push(2); }}; result.push(1); }': '1,2',
  "const p = document.createElement('p'); p.innerText = 'a'; result = p.textContent": 'a',
  "result = new Response('', {status: 404}).ok": 'false',
};

const RUNNER = `var pageExports = {
  async asModule(source) {
    const address = URL.createObjectURL(new Blob([source], {type: 'text/javascript'}));
    return import(address).then(({result}) => String(result), error => error.name);
  },
  asConverted(code) {
    try {
      const exports = {};
      new Function('exports', 'require', code)(exports);
      return String(exports.result);
    } catch (error) {
      return error.name;
    }
  },
};`;

afterAll(closeChromium);

async function outcomesIn(page, run) {
  await page.evaluate({name: 'runner', text: RUNNER});
  const outcomes = {};
  for (const body of Object.keys(MODULES)) outcomes[body] = await run(`export let result; ${body}`);
  await page.close();
  return outcomes;
}

test('the table says what a real module does in Chromium', async () => {
  const page = await openPage(await findChrome());
  expect(await outcomesIn(page, source => page.call('asModule', source))).toEqual(MODULES);
});

test('a converted module does the same in jsdom', async () => {
  const page = await openPage();
  await page.evaluate(bundleScript('harness/execution/jsdom-gaps.page.js'));
  const run = source => {
    const graph = lowerNewSyntax({entry: 'case', modules: {case: {code: convertInPlace(source).code, imports: {}}}});
    return page.call('asConverted', graph.modules.case.code);
  };
  expect(await outcomesIn(page, run)).toEqual(MODULES);
});
