// A destructuring assignment writes to a temporary that the output never declares. Inside try, the error is caught
// and the assignment is lost.
// @lockstep 1
// @fails babel >=1.0.0 <0.0.0-experimental-a1856f3-20260507 (render)
// @cause destructuring-assigns-undeclared-temporary
// @repair destructuring-assignment-in-try
function Component({a}) {
  let {p = 0, ...rest} = a;
  try {
    [rest, p] = [p];
  } catch {}
  return <div><div value={rest} /><div /></div>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{a: 0}],
};
