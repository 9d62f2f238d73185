// The statements after a try that only reads are dropped, where its catch block holds code that the compiler would
// otherwise decline.
// @lockstep 1
// @fails babel >=1.0.0 (render)
// @fails swc >=1.16.31 (render)
// @fails rspack >=2.3.7 (render)
// @cause code-after-dead-try-dropped
// @repair dead-catch
function Component({a}) {
  try {
    a.p;
  } catch {
    [a?.p, a?.p] || 0;
  }
  return <div />;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{a: 0}],
};
