// @build production
import {Suspense, createContext, startTransition, use, useEffect, useId, useState} from 'react';

function Wait({data, id, children}) {
  data.read(id);
  return children;
}

function Labelled({children}) {
  return <span id={useId()}>{children}</span>;
}

const Mode = createContext('no Mode');

function Changing({children}) {
  const [value, setValue] = useState('before');
  useEffect(() => startTransition(() => setValue('after')), []);
  return <Mode.Provider value={value}>{children}</Mode.Provider>;
}

function Counter() {
  const [count, setCount] = useState(0);
  return <button type="button" onClick={() => setCount(count + 1)}>{count}</button>;
}

const Theme = createContext('no Theme');

function UseTheme() {
  return use(Theme);
}

function App({data}) {
  return (
    <html lang="en">
      <head>
        <Suspense fallback={<meta charSet="utf-8" />}>
          <Wait data={data} id="a">
            <meta charSet="utf-8" />
            <Wait data={data} id="a"><Wait data={data} id="b" /></Wait>
          </Wait>
        </Suspense>
      </head>
      <body style={{top: null, marginTop: 4}}>
        <code>
          <Labelled>
            <Changing>
              <Suspense fallback={<Counter />}>
                <Wait data={data} id="c"><Mode.Consumer>{value => value}</Mode.Consumer>{'rain'}</Wait>
              </Suspense>
            </Changing>
          </Labelled>
          {'😀'.repeat(879)}
          <UseTheme />
        </code>
      </body>
    </html>
  );
}

export const SSR_ENTRYPOINT = {
  fn: App,
  resources: {a: 'ready', b: 'ready', c: 'ready'},
  options: {bootstrapScripts: [{src: '/main.js?a=1&b="', crossOrigin: 'use-credentials'}, '/more.js'], nonce: 'R4nd0m'},
  schedule: ['pipe', 'settle c', 'settle b a (microtasks)', 'hydrate transition'],
};
