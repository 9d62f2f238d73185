// A server component that is an item of a stream or an async iterable is rendered with no hooks in place, so its first hook throws.
// @build production
// @fails react >=19.0.0 (protocol)
// @repair hook-in-a-stream
import {use} from 'react';

function Wait({data}) {
  return use(data.promise('a'));
}

function Child() {
  'use client';
}

function App({data}) {
  async function* items() {
    yield <Wait data={data} />;
  }
  return <Child value={items()} />;
}

export const RSC_ENTRYPOINT = {fn: App, resources: {a: 'a'}, schedule: ['render node']};
