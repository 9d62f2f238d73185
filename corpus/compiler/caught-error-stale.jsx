// What a catch block receives is taken never to change between renders.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
// @report oven-sh/bun#42481
// @repair outcome-of-try
function fail(reason) {
  throw new Error(reason);
}

function Component({reason}) {
  try {
    fail(reason);
  } catch (error) {
    return <p>{error.message}</p>;
  }
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{reason: 'a'}],
  sequentialRenders: [{reason: 'a'}, {reason: 'b'}],
};
