// A variable whose value depends only on whether a try throws is taken never to change between renders.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
// @cause caught-error-stale
// @report oven-sh/bun#42481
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
