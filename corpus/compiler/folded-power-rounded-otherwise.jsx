// A constant power is folded to a number whose last digit differs from the one that the engine computes.
// Upstream may call this intended: the language leaves the rounding of ** open. Node 24 rounds as these compilers do.
// @node <23
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails rspack >=2.3.7 (render)
// @fails bun >=1.5.0 (render)
// @repair folded-power
function Component() {
  return <p>{7 ** -2}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{}],
  sequentialRenders: [{}],
};
