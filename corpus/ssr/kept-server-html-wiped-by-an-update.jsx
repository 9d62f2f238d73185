// Server HTML that an empty dangerouslySetInnerHTML leaves in place is wiped by the next update.
// @checks 2
// @fails react >=19.0.0 <19.3.0 (hydration)
// @report facebook/react#32975
import {useState} from 'react';

function App() {
  const [count, setCount] = useState(0);
  const html = typeof document === 'undefined' ? '<b>Static article</b>' : '';
  return (
    <main>
      <button onClick={() => setCount(count + 1)}>{count}</button>
      <section suppressHydrationWarning dangerouslySetInnerHTML={{__html: html}} />
    </main>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {}};
