// A client component whose module comes late gets the promise that the root used, in place of the one that it gives to use.
// @build production
// @fails react >=19.0.0 <19.2.0 (html)
import {use} from 'react';

function Child({promise}) {
  'use client';
  return <p>{typeof use(promise)}</p>;
}

function App() {
  return <Child promise={Promise.resolve('a')} />;
}

export const RSC_ENTRYPOINT = {fn: App, schedule: ['render node', 'hold modules']};
