// An element that the compiler keeps lets its boundary stay unhydrated while its list is reordered, and React then leaves
// that HTML where it was. The fault is React's: see unhydrated-html-left-behind-by-a-reorder.
// @react >=19
// @fails babel >=19.0.0-beta-8a03594-20241020 (hydration)
// @fails oxc >=0.163.0 (hydration)
// @fails swc >=1.16.31 (hydration)
// @fails bun >=1.5.0 (hydration)
// @fails rspack >=2.3.7 (hydration)
// @repair moved-boundary
import {Fragment, Suspense, useEffect, useState} from 'react';

function App() {
  const [turn, setTurn] = useState(0);
  useEffect(() => setTurn(1), []);
  const items = [<Fragment key="a"><Suspense>a</Suspense></Fragment>, <b key="b" />, <i key="c" />];
  return <div>{items.map((_, place) => items[(place + turn) % 3])}</div>;
}

export const FULLSTACK_ENTRYPOINT = {fn: App, sequentialRenders: [{}]};
