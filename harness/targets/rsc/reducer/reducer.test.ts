import {expect, test} from 'vitest';
import {parseCase} from '../../../case/parse.js';
import {shrink} from '../../../shrink/shrink.js';
import {rscCauses} from '../causes/index.js';
import {brokenFlight, check, tree} from '../testing/cases.js';
import {rscReducer} from './index.js';

async function shrunk(testCase, react, only) {
  const {symptom} = (await check(testCase, {react, only})).differences[0];
  const stillFails = async candidate =>
    (await check(candidate, {react, only}).catch(() => ({differences: []}))).differences.some(
      each => each.symptom === symptom,
    );
  return (await shrink({testCase, reducer: rscReducer, stillFails})).testCase;
}

test('a value comes out of its collections, promises, sharing and server components', async () => {
  const react = brokenFlight('server.node.production', '? "$-0"', '? 0');
  const testCase = tree('<main><Later data={data}><Forward given={[shared, shared]} /></Later></main>', {
    code: 'function Forward({given}) {const all = {given}; return <Show value={all}>text</Show>;}',
    before: "const shared = new Map([['k', data.promise('a').then(() => ({zero: -0, blob: new Blob([])}))]]);",
    schedule: ['hold modules', 'chunks 7', 'read', 'load Show'],
  });
  expect((await shrunk(testCase, react, 'value')).source).toMatchInlineSnapshot(`
    "// @build production
    function Child() {
      'use client';
    }

    function App() {
      return <Child value={-0} />;
    }

    export const RSC_ENTRYPOINT = {fn: App, schedule: ['render node']};
    "
  `);
});

test('sharing and waiting stay when the failure needs both', async () => {
  const react = brokenFlight('client.node.production', /path\.splice\(0, i - 1\);|reference\.slice\(i - 1\)/g, '[]');
  const testCase = tree('<main><Show first={[1, shared]} late={Call} /><Show value={{again: shared}} /></main>', {
    before: 'const shared = {size: 10n};',
    schedule: ['hold modules', 'wait', 'read', 'load Show', 'load Call'],
  });
  const result = await shrunk(testCase, react, 'value');
  expect(rscCauses.features(parseCase(result))).toEqual(['client reference', 'hold modules', 'shared value']);
});
