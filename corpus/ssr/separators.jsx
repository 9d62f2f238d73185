// Output taken when all is ready has an extra <!-- --> after a text that had to wait for its data.
// @fails react >=18.2.0 (separators)
// @report facebook/react#24637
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
