// Hydration adds a second <link rel="modulepreload"> for a module that the server has preloaded already.
// @react >=19
// @checks 2
// @fails react >=19.0.0 (resources)
import {preloadModule} from 'react-dom';

function App() {
  preloadModule('/a.js');
  return <div />;
}

export const SSR_ENTRYPOINT = {fn: App, schedule: []};
