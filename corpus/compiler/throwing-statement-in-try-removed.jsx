// A read that is a statement by itself is also removed from a try block, so the catch block of a handler never runs.
// @fails babel >=19.0.0-beta-8a03594-20241020 <1.0.0 (render)
// @fails babel >=1.0.0 (handler)
// @fails swc >=1.16.31 (handler)
// @fails rspack >=2.3.7 (handler)
// @cause throwing-read-in-try-removed
function Component({a, b}) {
  const f = () => {
    try {
      a.p;
    } catch {
      if (b) console.log();
    }
  };
  return <button onClick={f} />;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{a: null, b: 1}],
};
