// A title whose one string had to wait should hold that text, markup characters included, and nothing else.
// @report facebook/react#24630
function Title({data}) {
  return <title>{`Tides & <currents>: ${data.read('port')}`}</title>;
}

function App({data}) {
  return (
    <html>
      <head>
        <Title data={data} />
      </head>
      <body />
    </html>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {port: 'Bergen'}, schedule: []};
