// Nine adjacent texts that settle in any order should read as one word, and hydrate as nine nodes.
// @fails react >=18.2.0 (separators)
// @cause separators
// @report facebook/react#24637
import {Suspense} from 'react';

function Text({data, id}) {
  return data.read(id);
}

function App({data}) {
  const parts = ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i'].map(id => <Text key={id} data={data} id={id} />);
  return (
    <p>
      <Suspense fallback="…">{parts}</Suspense>
    </p>
  );
}

export const SSR_ENTRYPOINT = {
  fn: App,
  resources: {a: 'l', b: 'o', c: 'c', d: 'k', e: 's', f: 't', g: 'e', h: 'p', i: 's'},
  schedule: [
    'ready c',
    'settle h',
    'pipe',
    'settle e',
    'settle a i',
    'hydrate',
    'settle d',
    'settle g b (microtasks)',
    'settle f',
  ],
};
