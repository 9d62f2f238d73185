// A return inside a try is lost when it follows the assignment of a variable that a closure captures.
// @lockstep 1
// @fails oxc >=0.163.0 (render)
function f() {}

function Component({a}) {
  try {
    f();
    if (a) {
      let x;
      x = (() => x)(0);
      return 0;
    }
  } catch (error) {}
  return <div />;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{a: 1}],
};
