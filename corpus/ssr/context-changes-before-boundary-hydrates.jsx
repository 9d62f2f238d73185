// A boundary directly under a provider hydrates against a context value that has since changed, and mismatches.
// @fails react >=19.0.0 (hydration)
// @report facebook/react#36594
// @avoid context-update
// @repair context-update
import {Suspense, createContext, startTransition, useContext, useEffect, useState} from 'react';

const Theme = createContext('light');

function ThemeProvider({children}) {
  const [theme, setTheme] = useState('light');
  useEffect(() => {
    startTransition(() => setTheme('dark'));
  }, []);
  return <Theme.Provider value={theme}>{children}</Theme.Provider>;
}

function Setting({data}) {
  const theme = useContext(Theme);
  return (
    <p>
      {data.read('label')}: {theme}
    </p>
  );
}

function App({data}) {
  return (
    <ThemeProvider>
      <Suspense fallback={<p>Loading</p>}>
        <Setting data={data} />
      </Suspense>
    </ThemeProvider>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {label: 'Theme'}, schedule: ['pipe', 'hydrate']};
