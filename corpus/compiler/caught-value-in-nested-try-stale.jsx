// What an inner catch block returns is cached without its caught value, when another try lies around it.
// @lockstep 1
// @fails babel >=1.0.0 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
// @cause caught-error-stale
function Component({a}) {
  try {
    try {
      (x => {
        throw x;
      })(a);
    } catch (error) {
      return <div>{error}</div>;
    }
  } catch {}
  return <div />;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{a: 0}],
  sequentialRenders: [{a: 0}, {a: 1}],
};
