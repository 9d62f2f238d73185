import { c as _c } from "react/compiler-runtime";
// @lockstep 1 @recorded {"compiler":"babel@1.0.0","react":"19.3.1","dom":"jsdom"}
import { jsx as _jsx } from "react/jsx-runtime";
function Component(t0) {
  const $ = _c(5);
  const {
    order
  } = t0;
  let t1;
  if ($[0] !== order.id) {
    t1 = () => console.log(order.id);
    $[0] = order.id;
    $[1] = t1;
  } else {
    t1 = $[1];
  }
  const cancel = t1;
  if (order === null) {
    let t2;
    if ($[2] === Symbol.for("react.memo_cache_sentinel")) {
      t2 = _jsx("p", {
        children: "no order"
      });
      $[2] = t2;
    } else {
      t2 = $[2];
    }
    return t2;
  }
  let t2;
  if ($[3] !== cancel) {
    t2 = _jsx("button", {
      onClick: cancel,
      children: "cancel"
    });
    $[3] = cancel;
    $[4] = t2;
  } else {
    t2 = $[4];
  }
  return t2;
}
export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{
    order: null
  }],
  sequentialRenders: [{
    order: null
  }, {
    order: {
      id: 7
    }
  }]
};