// When a boundary suspends again, the server's HTML of an unhydrated boundary inside it stays visible beside the fallback.
// @checks 2
// @fails react >=18.0.0 <19.2.0 (invariants)
// @report facebook/react#32900
import {Suspense, useState} from 'react';

function Text({data, id}) {
  return <b>{data.read(id)}</b>;
}

function More({data}) {
  const [open, setOpen] = useState(false);
  return <button onClick={() => setOpen(true)}>{open ? data.read('more') : 'more'}</button>;
}

function App({data}) {
  return (
    <main>
      <Suspense fallback={<i>outer</i>}>
        <More data={data} />
        <Suspense fallback="inner">
          <Text data={data} id="intro" />
        </Suspense>
      </Suspense>
    </main>
  );
}

export const SSR_ENTRYPOINT = {
  fn: App,
  resources: {intro: 'hello', more: 'the rest'},
  schedule: ['settle intro more', 'pipe', 'hydrate late', 'click 1', 'supply more', 'supply intro'],
};
