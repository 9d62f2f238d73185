// @lockstep 1 @recorded {"compiler":"babel@1.0.0","react":"19.3.1","dom":"jsdom"}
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
