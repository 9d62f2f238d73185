// A portal that exists only on the client tries to hydrate the server's nodes around it, and mismatches.
// @checks 2
// @fails react >=18.0.0 (hydration)
// @report facebook/react#12615
import {createPortal} from 'react-dom';

function Toast() {
  return typeof document === 'undefined' ? null : createPortal(<aside>Saved</aside>, document.body);
}

function App() {
  return (
    <main>
      <Toast />
      <p>Your basket</p>
    </main>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {}};
