import { c as _c } from "react/compiler-runtime";
// @lockstep 1 @recorded {"compiler":"babel@1.0.0","react":"19.3.1","dom":"jsdom"}
import { jsx as _jsx } from "react/jsx-runtime";
function Component(t0) {
  const $ = _c(4);
  const {
    text
  } = t0;
  let parts;
  if ($[0] !== text) {
    parts = [];
    let Size = /*#__PURE__*/function (Size) {
      Size[Size["Small"] = 0] = "Small";
      Size[Size["Large"] = 1] = "Large";
      return Size;
    }({});
    parts.push(text);
    $[0] = text;
    $[1] = parts;
  } else {
    parts = $[1];
  }
  let t1;
  if ($[2] !== parts) {
    t1 = _jsx("p", {
      title: String(Size.Large),
      children: parts
    });
    $[2] = parts;
    $[3] = t1;
  } else {
    t1 = $[3];
  }
  return t1;
}
export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{
    text: 'a'
  }],
  sequentialRenders: [{
    text: 'a'
  }]
};