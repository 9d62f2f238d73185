// A child that is not in a list needs no key, also when it waits for a client module.
// @build development
// @fails react >=19.1.0 <19.2.0 (warnings)
// @report facebook/react#34350
function Arrow() {
  'use client';
  return <i />;
}

function Link({icon: Icon}) {
  'use client';
  return <Icon />;
}

function Article({footer}) {
  'use client';
  return (
    <article>
      <p>The story</p>
      {footer}
    </article>
  );
}

function App() {
  return <Article footer={<Link icon={Arrow} />} />;
}

export const RSC_ENTRYPOINT = {fn: App, schedule: ['render node', 'hold modules', 'read', 'load Article Link', 'load Arrow']};
