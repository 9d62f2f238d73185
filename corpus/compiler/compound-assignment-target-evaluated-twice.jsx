// In a callback, a[f()] += 1 is printed as a[f()] = a[f()] + 1, which calls f twice.
// @fails babel >=19.0.0-beta-8a03594-20241020 (handler)
// @fails swc >=1.16.31 (handler)
// @fails bun >=1.5.0 (handler)
// @fails rspack >=2.3.7 (handler)
// @avoid effect-in-compound-target
// @repair repeated-target
function Component({step}) {
  const count = () => {
    const totals = [0, 0];
    const slots = [0, 1];
    totals[slots.pop()] += step;
    console.log(slots);
  };
  return <button onClick={count} />;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{step: 1}],
  sequentialRenders: [{step: 1}],
};
