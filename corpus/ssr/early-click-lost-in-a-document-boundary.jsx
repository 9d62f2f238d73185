// A click that comes before hydration is replayed in any other boundary, but lost in one around the document.
// @react >=19.1
// @fails react >=19.1.0 (hydration)
// @repair click-in-document-boundary
import {Suspense, useState} from 'react';

function Counter() {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(1)}>{count}</button>;
}

function App() {
  return (
    <Suspense>
      <html>
        <head />
        <body>
          <Counter />
        </body>
      </html>
    </Suspense>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {}, schedule: ['pipe', 'hydrate', 'click 1']};
