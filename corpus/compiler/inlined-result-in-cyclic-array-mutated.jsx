// An array that an inlined function returns is cached, though a loop over the array that holds it changes it. The
// function's other branch returns the holder itself.
// @lockstep 1
// @fails babel >=1.0.0 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
function Component({a, b}) {
  const x = [[a]];
  x.push(
    (() => {
      if (b) return [];
      return x;
    })(),
  );
  for (const i of x) i.push(0);
  return <div value={x} />;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{a: 0, b: 1}],
  sequentialRenders: [
    {a: 0, b: 1},
    {a: 1, b: 1},
  ],
};
