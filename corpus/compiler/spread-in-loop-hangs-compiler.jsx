// The compiler never ends on a closure that loops over a captured variable and assigns it a spread of itself.
// @fails oxc >=0.163.0 (hang)
// @repair spread-of-iterated
function Component() {
  let rows = [1];
  const grow = () => {
    for (const row of rows) {
      rows = [0, ...rows];
    }
  };
  grow();
  return <p />;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{}],
  sequentialRenders: [{}],
};
