import {expect, test} from 'vitest';
import {parseCase} from '../../../case/parse.js';
import {programFeatures} from './features.js';

function featuresOf(body: string, props = '{a: 0}'): string[] {
  const source = `function Component({a}) { ${body} }
    export const FIXTURE_ENTRYPOINT = {fn: Component, params: [${props}]};`;
  return programFeatures(parseCase({path: 'case.tsx', source}));
}

test.each([
  ['return <div>{a}</div>;', ['plain code']],
  ['return <b title={JSON.stringify([a])}>{String(a)}</b>;', ['plain code']],
  ['const x = []; for (const i of [0]) x[0] = a; return <div>{x}</div>;', ['loop', 'mutation']],
  ['const x = []; x.push(a); return <div>{x}</div>;', ['call:push']],
  ['return <button onClick={() => console.log(a)} />;', ['handler']],
  ['if (a) return 0; return <div />;', ['branch', 'early return']],
  ['let x; return <div>{[x, (x = a)]}</div>;', ['assignment as a value', 'reassignment']],
  ['const {p, ...rest} = a; return <div>{rest}</div>;', ['object rest']],
  ['const $ = a!; return <div title="&amp;">{$}</div>;', ['entity in text', 'name:$', 'non-null assertion']],
])('%s', (body, features) => {
  expect(featuresOf(body)).toEqual(features);
});

test.each([
  ['return <div>{a ? 1 : 0}</div>;', 'return <div>{a && 1}</div>;'],
  ['const {p = 0} = a; return <div>{p}</div>;', 'const [x = 0] = a; return <div>{x}</div>;'],
  ['return <div>{[0].map(() => a)}</div>;', 'const f = () => a; return <div>{f()}</div>;'],
])('two forms of one thing share their features: %s', (one, other) => {
  expect(featuresOf(one)).toEqual(featuresOf(other));
  expect(featuresOf(one)).not.toEqual(['plain code']);
});

test('of the props, only awkward values count', () => {
  expect(featuresOf('return <div>{a}</div>;', '{a: [...new Set([-0])]}')).toEqual(['-0']);
});
