// A variable that nothing reads loses its declaration, and the first of its assignments in a try block declares it, so
// the others throw.
// @fails babel >=19.0.0-beta-8a03594-20241020 <1.0.0 (render)
// @fails oxc >=0.163.0 (render)
// @repair unread-variable-of-try
function Component({a}) {
  return (
    <div>
      {[0].map(() => {
        let x;
        try {
          x = a.name;
        } catch {
          x = 0;
        }
      })}
    </div>
  );
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{a: null}],
};
