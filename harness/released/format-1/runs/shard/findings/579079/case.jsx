// @lockstep 1 @recorded {"react":"19.3.1","dom":"jsdom"}
function Text({data, id}) {
  return data.read(id);
}

function App({data}) {
  return (
    <p>
      <Text data={data} id="a" />
    </p>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: 'a'}, schedule: ['settle a']};
