// An inlined function expression reads the arguments object of the component in place of its own.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails bun >=1.5.0 (render)
// @repair inlined-arguments
function Component() {
  const count = (function () {
    return arguments.length;
  })();
  return <p>{count}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{}],
  sequentialRenders: [{}],
};
