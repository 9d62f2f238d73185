import {Suspense, createContext, use} from 'react';

const Theme = createContext('no Theme');

function Wait({data, id, children}) {
  data.read(id);
  return children;
}

function Pair({data, first, second}) {
  return use(data.promise(first)) + use(data.promise(second));
}

function Text({data, id}) {
  return data.read(id);
}

function App({data}) {
  return (
    <html suppressContentEditableWarning={true} ref={() => {}}>
      <head>
        <Suspense fallback={<meta httpEquiv="x-ua-compatible" content="ie=edge" />}>
          <Wait data={data} id="a">
            <Theme value="v1"><script type="application/json">{'{"a": "<b>&amp;é"}'}</script></Theme>
            {new Set([[]])}
          </Wait>
        </Suspense>
      </head>
      <body style={{left: ''}}>
        <Suspense fallback={<Wait data={data} id="b">
          <table>
            <colgroup style={{top: null, backgroundColor: ' blue ', '--myNote': '"<a>&"'}}>
              {[<col span={2} />, new Set([<col span={2} />, <col span={2} title={undefined} />]), <col span={1} />]}
            </colgroup>
            <tbody>
              <tr><td /></tr>
              <tr className={false} style={{fontFamily: '"A&B", serif', color: 'red', top: null}} onMouseEnter={() => {}}><td>{'y'.repeat(484)}</td></tr>
            </tbody>
          </table>
        </Wait>}><Pair data={data} first="c" second="d" /></Suspense>
        <style href="three" precedence="high">{'.three {top: 0} .four {top: 1px}'}</style>
        <>
          {'x'.repeat(457)}
          <Text data={data} id="a" />
          <Text data={data} id="e" />
          <Wait data={data} id="e">{'one'}</Wait>
        </>
      </body>
    </html>
  );
}

export const SSR_ENTRYPOINT = {
  fn: App,
  resources: {a: 'ready', b: 'ready', c: 'x'.repeat(12800), d: '</p>&amp;', e: '</title><!--$-->'},
  options: {progressiveChunkSize: 600},
  schedule: ['chunks 1', 'pipe', 'settle d e a b c', 'hydrate late', 'supply b', 'supply a'],
};
