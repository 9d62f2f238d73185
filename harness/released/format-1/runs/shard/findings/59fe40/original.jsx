// @build production
const run = (task, input) => task(input);
function print(value) {
  return JSON.stringify(value, (_, part) =>
    part instanceof Map || part instanceof Set ? [...part] : part === undefined || part !== part ? '<' + part + '>' : part);
}
const Show = ({value}) => print(value);
function Component({done, maybe = 2, maybe2 = {id: -1, name: '7', level: 3}}) {
  const box = {id: 1, note: 'n'};
  const via = new Set();
  via.add(box);
  const via2 = [...via];
  let via3;
  via2.forEach(each => {
    via3 = each;
  });
  box.id = run((chosen) => 2, maybe2);
  const items = [5, 0.5];
  for (let i = 0; i < 2; i++) {
    items.pop();
  }
  const onPress = () => console.log(maybe2.level);
  const content = maybe2 != null ? <button onClick={onPress} /> : null;
  return <span>
    <Show value={via2} />
    <u>{items}</u>
    <i>{content}</i>
    {content}
    {content}
  </span>;
}
const maybe2Value = {id: 1, name: '', level: null};
const maybe2Value2 = {...maybe2Value, name: 'a'};
const maybe2Value3 = {...maybe2Value2, id: 5};
const maybe2Value4 = {...maybe2Value3, level: undefined};
export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{done: false, maybe: null, maybe2: null}],
  sequentialRenders: [
    {done: false, maybe: null, maybe2: null},
    {done: true, maybe: null, maybe2: maybe2Value},
    {done: true, maybe: null, maybe2: maybe2Value},
    {done: true, maybe: 2, maybe2: null},
    {done: true, maybe: 1, maybe2: null},
    {done: false, maybe: 1, maybe2: null},
    {done: false, maybe: 3, maybe2: null},
    {done: true, maybe: 3, maybe2: maybe2Value},
    {done: false, maybe: 3, maybe2: maybe2Value},
    {done: false, maybe2: maybe2Value2},
    {done: false, maybe2: maybe2Value3},
    {done: false, maybe: null, maybe2: maybe2Value3},
    {done: true, maybe: null, maybe2: maybe2Value3},
    {done: true, maybe: 2, maybe2: maybe2Value3},
  ],
};
