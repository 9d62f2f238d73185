import type {Case} from '../../../case/types.js';
import {late, page} from './cases.js';

const TWO = `<main><Counter />${late('<p>é€😀</p><Counter />')}${late('<i />', 'b')}</main>`;
const SHEET = `<html><head /><body>${late('<link rel="stylesheet" href="/a.css" precedence="p" /><p />')}</body></html>`;

const LIVE = `import {createPortal} from 'react-dom';
  function Controls() {
    const [seen, setSeen] = React.useState('');
    const [sent, send] = React.useActionState(async (old, form) => old + form.get('town'), '');
    return <form action={send}>
      <input name="town" /><input type="checkbox" /><q onMouseEnter={() => setSeen('hovered')} />{seen}{sent}
    </form>;
  }
  const Toast = () => React.useSyncExternalStore(() => () => {}, () => true, () => false) && createPortal(<aside />, document.body);
  const save = Object.assign(() => {}, {$$FORM_ACTION: () => ({name: '$ACTION_ID', method: 'POST', data: null})});`;
const FAILING = `function Fails() {if (typeof document !== 'undefined') throw new Error('no');}
  class Guard extends React.Component {
    static getDerivedStateFromError() {return {};}
    render() {return this.state ? 'caught' : this.props.children;}
  }`;
const EXTENSION = `<script dangerouslySetInnerHTML={{__html: "document.body.prepend(document.createElement('ins'))"}} />`;

function two(...schedule: string[]): Case {
  return page(TWO, {resources: '{a: 1, b: 2}', schedule});
}

/** Pages that React gets right, each of which would trip a naive oracle, in either DOM. */
export const SOUND_PAGES: Record<string, Case> = {
  'bytes cut anywhere, with hydration in between': two('chunks 7', 'pipe', 'cut 24', 'settle a', 'hydrate'),
  'an abort': two('pipe', 'settle b', 'hydrate', 'abort'),
  'a prerender that is resumed': two('render prerender', 'settle b', 'resume'),
  'early clicks': two('pipe', 'click 1', 'hydrate', 'click 1', 'settle a', 'click 2'),
  'typing, toggling, hovering and submitting before a boundary can hydrate': page(
    `<main>${late('<Controls />')}</main>`,
    {
      code: LIVE,
      schedule: ['pipe', 'settle a', 'type 1 Bern', 'hydrate late', 'toggle 1', 'hover 1', 'submit 1'],
    },
  ),
  'an update that cannot wait, a hidden tab and a dropped connection': two(
    'hide tab',
    'pipe',
    'hydrate',
    'update',
    'disconnect',
  ),
  'a portal, a server action and a foreign node in a document from an edge server': page(
    `<html><head /><body><Toast />${late('<form action={save}>text</form>')}${EXTENSION}</body></html>`,
    {code: LIVE, schedule: ['render edge', 'pipe', 'hydrate']},
  ),
  'a hidden style that the server has joined with another': page(
    `<div><style href="a" precedence="p">{'a{}'}</style><Suspense>{data.round ? <Text data={data} id="a" /> : <style href="b" precedence="p" />}</Suspense></div>`,
    {schedule: ['hydrate microtask']},
  ),
  'a script and a style that React spares when an update outruns the shell': page(
    `<html><head><style>{'a{}'}</style></head><body><Wait data={data} id="a"><p /></Wait><script /></body></html>`,
    {schedule: ['hydrate late', 'update']},
  ),
  'a controlled radio button that is pressed before hydration': page('<Choice />', {
    code: `function Choice() {
      const [chosen, choose] = React.useState(0);
      return <p>{[0, 1].map(n => <input key={n} type="radio" name="g" checked={chosen === n} onChange={() => choose(n)} />)}{chosen}</p>;
    }`,
    schedule: ['pipe', 'toggle 2'],
  }),
  'an error that only the client throws, beside hidden content': page(
    `<div><React.Activity mode="hidden"><Counter /></React.Activity><Guard><Suspense><Fails /></Suspense></Guard></div>`,
    {code: FAILING},
  ),
  'a transition that an error makes urgent': page(
    `<div><Guard><Suspense><Fails /></Suspense></Guard><Suspense><i /></Suspense><Wait data={data} id="a"><p /></Wait></div>`,
    {code: FAILING, schedule: ['hydrate late', 'update transition']},
  ),
  'a click while an urgent update waits outside every boundary': page(
    `<div><OnClient><Text data={data} id="a" /></OnClient><Suspense><Counter /></Suspense></div>`,
    {
      code: 'const OnClient = ({children}) => React.useSyncExternalStore(() => () => {}, () => true, () => false) && children;',
      schedule: ['pipe', 'hydrate late', 'click 1'],
    },
  ),
  'a held stylesheet': page(SHEET, {schedule: ['hold styles', 'hold timers', 'pipe', 'settle a', 'hydrate']}),
  'late rows': page(`<table><tbody>${late('<tr><td /></tr>', 'a', 'null')}</tbody></table>`),
  'a late chosen option': page(
    `<select defaultValue="x">${late('<option>x</option>', 'a', 'null')}<option /></select>`,
  ),
  'a select whose chosen option never comes': page(
    `<select defaultValue="x">${late(late('<option>x</option>', 'b', '<option />'), 'a', 'null')}<option /></select>`,
    {resources: "{a: 1, b: {reject: 'b'}}"},
  ),
  'a submission before the script that would keep it has come': page('<Form />', {
    code: `function Form() {
      const [sent, send] = React.useActionState(() => 'sent');
      return <form action={send}><button />{sent}</form>;
    }`,
    schedule: ['cut 181', 'pipe', 'click 1'],
  }),
  'an effect in content that is hidden before it can hydrate': page('<Hides><Marked data={data} /></Hides>', {
    code: `function useMounted() {
      const [isMounted, setMounted] = React.useState(false);
      React.useEffect(() => setMounted(true), []);
      return isMounted;
    }
    const Hides = ({children}) => <React.Activity mode={useMounted() ? 'hidden' : 'visible'}>{children}</React.Activity>;
    const Marked = ({data}) => <p>{data.read('a') + useMounted()}</p>;`,
    schedule: ['hydrate late'],
  }),
  'SVG and MathML': page(
    `<div><svg>${late('<use xlinkHref="#a" />')}</svg><math>${late('<mi style={{color: "red"}} />')}</math></div>`,
  ),
  'a view transition around MathML': page(
    `<React.ViewTransition><math>${late('<mi />', 'a', 'null')}</math></React.ViewTransition>`,
    {
      resources: "{a: {reject: 'a'}}",
      schedule: ['hydrate late'],
    },
  ),
  'stylesheets whose addresses need care in a selector': page(
    `<div><Counter />{['/a?x=1&y=2', '/😀', '/"', '/\\\\&'].map(href => <link key={href} rel="stylesheet" href={href} precedence="p" />)}</div>`,
    {schedule: ['pipe', 'hydrate', 'click 1']},
  ),
  'what the client sets otherwise than the server writes': page(
    `<form>${late(`<Field /><textarea defaultValue="x" autoFocus /><video muted /><noscript>off</noscript>
      <p style={{margin: 0, color: '#fff'}} /><select value="b" onChange={() => {}}><option>a</option><option>b</option></select>
      <button type="reset" /><button />`)}</form>`,
    {code: 'const Field = () => <input id={React.useId()} defaultChecked type="checkbox" />;', build: 'production'},
  ),
};
