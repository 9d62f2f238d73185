import {expect, test} from 'vitest';
import {check, fixture} from '../testing/cases.js';
import {inserting} from '../testing/canary.js';

const FORM = `
function mark() {}
function Component({on}) {
  const when = (name, holds = () => true) => event => { if (on === name && holds(event)) mark(); };
  return (
    <form onSubmit={when('submit')}>
      <button type="button" disabled onClick={when('never')} />
      <a href="/elsewhere">away</a>
      <p onClick={when('click')} onMouseEnter={when('hover')}>row</p>
      <input name="q" defaultValue="x" onChange={when('type', event => ['x{a', ''].includes(event.target.value))}
        onKeyDown={when('press', event => event.key === 'Escape')} />
      <input type="checkbox" onFocus={when('focus')} onChange={when('toggle', event => event.target.checked)} />
      <select onChange={when('select', event => event.target.value === 'b')}><option>a</option><option>b</option></select>
    </form>
  );
}`;

test.each([
  ['click', '{click: 0}, {click: 3}', 'click <p> "row"'],
  ['type', "{type: 'input[name=q]', text: '{a'}", 'type "{a" in <input> "q"'],
  ['type', "{type: 0, text: ''}", 'clear <input> "q"'],
  ['toggle', '{toggle: 0}', 'toggle <input>'],
  ['select', '{select: 0, option: 1}', 'select <select>'],
  ['focus', "{press: 0, key: 'Tab'}", 'press "Tab" on <input>'],
  ['submit', '{submit: 0}', 'submit <form>'],
  ['hover', '{hover: 0}', 'hover <p>'],
  ['press', "{press: 0, key: 'Escape'}", 'press "Escape" on <input>'],
])('%s reaches its handler: %s', async (on, events, label) => {
  const compiler = inserting('console.log("reached")');
  const {differences} = await check(fixture(FORM, `{on: '${on}'}`, `events: [[${events}]]`), {compiler});
  expect(differences).toMatchObject([{check: 'handler', message: expect.stringContaining(`render 1, ${label}`)}]);
});

test('an event with no control does nothing, and an unknown one is bad input', async () => {
  const empty = 'const Component = () => <p />;';
  expect((await check(fixture(empty, '{}', "events: [[{click: 2}, {submit: '#gone'}]]"))).verdict).toBe('same');
  await expect(check(fixture(empty, '{}', 'events: [[{swipe: 0}]]'))).rejects.toThrow('an event is an object such as');
});

test('counts the renders that compiling saves', async () => {
  const code = 'const Child = () => <i />; const Component = ({a}) => <p>{a}<Child /></p>;';
  const {activity} = await check(fixture(code, '{a: 1}, {a: 2}, {a: 3}', 'isComponent: true, events: []'));
  expect(activity).toMatchObject({rendered: true, renders: {reference: 6, subject: 4}});
});

test('an app may scroll, open a dialog and clone its data', async () => {
  const code = `function Component() {
    const {rows} = structuredClone({rows: new Map([[1, [new Date(0)]]])});
    const open = dialog => void (dialog?.scrollIntoView(), dialog?.showModal());
    return <dialog ref={open}>{rows.get(1)[0].getTime()}{CSS.escape('a')}</dialog>;
  }`;
  const {activity} = await check(fixture(code, '{}', 'events: []'));
  expect(activity).toMatchObject({rendered: true, threw: undefined});
});
