// A property that only a handler reads becomes a cache key above the early return that guards it, so render throws.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
// @report facebook/react#35762
// @avoid handler-before-guard closure-called-under-guard
// @repair closure-read
function Component({order}) {
  const cancel = () => console.log(order.id);
  if (order === null) {
    return <p>no order</p>;
  }
  return <button onClick={cancel}>cancel</button>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{order: null}],
  sequentialRenders: [{order: null}, {order: {id: 7}}],
};
