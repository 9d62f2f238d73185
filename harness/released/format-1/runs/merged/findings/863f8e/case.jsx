// @lockstep 1 @recorded {"react":"19.3.1","dom":"jsdom"}
import {Suspense, createContext, useEffect, useState} from 'react';

const Context = createContext('a');

function Child({children}) {
  const [x, setX] = useState('a');
  useEffect(() => setX('b'));
  return <Context.Provider value={x}>{children}</Context.Provider>;
}

function App() {
  return <Child><Suspense><Context.Consumer>{y => y}</Context.Consumer></Suspense></Child>;
}

export const SSR_ENTRYPOINT = {fn: App, resources: {}, schedule: []};
