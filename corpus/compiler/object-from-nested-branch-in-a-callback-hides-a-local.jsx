// A local that a callback puts into an object under two nested ifs is cached, though the callback then changes it
// through that object.
// @fails babel >=1.0.0 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
// @cause object-from-nested-branch-cached-then-mutated @repair object-in-nested-branch
function Component({a}) {
  const x = [];
  [0].map(() => {
    let y = {p: [[]]};
    if (a) {
      if (a) y = {p: [x]};
    }
    y.p[0][0] = 0;
  });
  return <div>{x}</div>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{a: 0}],
  sequentialRenders: [{a: 0}, {a: 1}],
};
