// When a list is reordered, the HTML of a boundary in it that has not hydrated stays where it was.
// @checks 2
// @fails react >=18.0.0 (hydration)
import {Suspense, useEffect, useState} from 'react';

const ITEMS = [<Suspense key="a">a</Suspense>, <b key="b" />, <i key="c" />];

function App() {
  const [turn, setTurn] = useState(0);
  useEffect(() => setTurn(1), []);
  return <div>{ITEMS.map((_, place) => ITEMS[(place + turn) % 3])}</div>;
}

export const SSR_ENTRYPOINT = {fn: App, resources: {}, schedule: []};
