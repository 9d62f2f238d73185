// All-ready output lists hoisted <meta> tags in the order in which their data arrived.
// @react >=19
// @fails react >=19.0.0 (bytes)
function Meta({data, name}) {
  return <meta name={name} content={data.read(name)} />;
}

function App({data}) {
  return (
    <html>
      <head>
        <Meta data={data} name="author" />
        <Meta data={data} name="description" />
      </head>
      <body />
    </html>
  );
}

export const SSR_ENTRYPOINT = {
  fn: App,
  resources: {author: 'The editors', description: 'On tides'},
  schedule: ['pipe', 'settle description'],
};
