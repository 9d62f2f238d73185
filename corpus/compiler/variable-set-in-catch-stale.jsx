// A variable whose value depends only on whether a try throws is taken never to change between renders.
// @fails babel >=1.0.0 (render)
// @fails swc >=1.16.31 (render)
// @repair outcome-of-try
function Component({text}) {
  let state = 'valid';
  try {
    JSON.parse(text);
  } catch {
    state = 'broken';
  }
  return <p>{state}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{text: '1'}],
  sequentialRenders: [{text: '1'}, {text: 'x'}],
};
