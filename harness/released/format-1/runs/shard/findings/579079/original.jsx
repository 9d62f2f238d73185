import {Suspense, createContext, use, useContext} from 'react';

const Theme = createContext('no Theme');

function Text({data, id}) {
  return data.read(id);
}

function Use({data, id, children}) {
  use(data.promise(id));
  return children;
}

function Wait({data, id, children}) {
  data.read(id);
  return children;
}

function ReadTheme() {
  return useContext(Theme);
}

const Locale = createContext('no Locale');

function UseLocale() {
  return use(Locale);
}

function ReadLocale() {
  return useContext(Locale);
}

function App({data}) {
  return (
    <html lang="en">
      <head />
      <body>
        <Suspense fallback={<ReadTheme />}>
          <Theme.Provider value="v1">
            <Suspense fallback={<ReadTheme />}>
              <Wait data={data} id="f"><UseLocale /></Wait>
              <Wait data={data} id="a">
                <Suspense fallback={null}>
                  <Suspense fallback={<ReadTheme />}>
                    <Text data={data} id="b" />
                    <Wait data={data} id="c">
                      <Use data={data} id="d">
                        {'two'}
                        <link rel="stylesheet" href={'/f.css?a=1&b="</script>'} precedence={'<"&'} />
                      </Use>
                      <Text data={data} id="e" />
                      <hr lang="oak" />
                    </Wait>
                  </Suspense>
                </Suspense>
              </Wait>
              <ReadLocale />
            </Suspense>
            <Wait data={data} id="g"><Theme.Consumer>{value => value}</Theme.Consumer></Wait>
            <Text data={data} id="d" />
          </Theme.Provider>
        </Suspense>
        {'one'}
        <link rel="stylesheet" href={'/f.css?a=1&b="</script>'} precedence={'<"&'} />
        <br aria-label="tide" />
      </body>
    </html>
  );
}

export const SSR_ENTRYPOINT = {
  fn: App,
  resources: {a: 'ready', b: '7', c: 'ready', d: 'ready', e: 'tide', f: 'ready', g: 'ready'},
  schedule: ['render prerender', 'hold styles', 'pipe', 'load styles', 'settle a', 'settle g', 'resume', 'settle f d b e (tasks)', 'settle c', 'hydrate microtask'],
};
