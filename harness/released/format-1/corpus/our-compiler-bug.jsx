// Fails the render check: compiled code throws where the source does not.
// @lockstep 1
// @fails babel >=1.0.0 (render)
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
