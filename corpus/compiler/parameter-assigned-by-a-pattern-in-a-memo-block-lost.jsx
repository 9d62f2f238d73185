// A parameter is not restored on a cache hit either when a pattern assigns it.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails swc >=1.16.31 (render)
// @fails rspack >=2.3.7 (render)
// @cause parameter-assigned-in-a-memo-block-lost
function usePart(x, y, z) {
  const w = [];
  let v = 0;
  v = 0;
  let {...rest} = {p: y};
  [rest, z] = [{q: () => v}, 0];
  const u = rest.q(0);
  w[0] = 0;
  try {
    (x2 => {})();
  } catch {
    return <div onClick={() => u} />;
  }
  return <div>{z}</div>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: usePart,
  params: [{}],
  sequentialRenders: [{}, {}],
};
