import {copyFileSync, readFileSync} from 'node:fs';
import {expect, test} from 'vitest';
import {audit, discover} from '../index.js';
import {writeApp} from '../testing/app.js';

const APP = {
  'src/main.tsx': `import {createRoot} from 'react-dom/client'; import {UnitProvider} from './unit';
    const unit = {name: 'kg'} as const;
    createRoot(document.getElementById('root')!).render(<UnitProvider unit={unit}><p /></UnitProvider>);`,
  'src/unit.tsx': `import {createContext, useContext, type ReactNode} from 'react'; import {Link, useParams} from 'react-router';
    const Unit = createContext<{name: string} | null>(null);
    export function UnitProvider({unit, children}: {unit: {name: string}; children: ReactNode}) {
      return <Unit value={unit}>{children}</Unit>;
    }
    export function Weight() {
      const {parcel} = useParams();
      return useContext(Unit)!.name === 'kg' && <Link to={parcel!.trim()}>kg</Link>;
    }`,
  // Its parts need their parents, which the app never renders.
  'vendor/menu.js': `import {createContext, createElement as h, useContext} from 'react';
    const [Root, Panel] = [createContext(), createContext()];
    const need = (context, name) => { const value = useContext(context); if (!value) throw new Error('must be used within ' + name); return value; };
    export const root = ({open, children}) => h(Root, {value: {open}}, children);
    export const panel = ({children}) => need(Root, 'Menu').open ? h(Panel, {value: 1}, children) : null;
    export const item = () => h('li', null, need(Panel, 'MenuContent'));`,
  'src/menu.tsx': `import {item as Item, panel as Panel, root as Root} from '../vendor/menu.js';
    export const Menu = (props: {open?: boolean; children?: React.ReactNode}) => <Root {...props} />;
    export const MenuContent = (props: {children?: React.ReactNode}) => <Panel {...props} />;
    export const MenuItem = () => <Item />;`,
  'src/pages.tsx': `import {useState} from 'react';
    class Pages { page = 0; next() { this.page++; } label() { return this.page; } private constructor(readonly size: number) {} static of = (size: number) => new Pages(size); }
    export function Pager({pages, redraw}: {pages: Pages; redraw(): void}) {
      return <button disabled={pages.size <= 10} onClick={() => { pages.next(); redraw(); }}>{pages.label()}</button>;
    }
    export function Birds({birds}: {birds: {id: string}[]}) {
      'use no memo';
      const [pages] = useState(() => Pages.of(birds.length));
      const [, setTurn] = useState(0);
      const [redraw] = useState(() => () => setTurn(turn => turn + 1));
      return <Pager pages={pages} redraw={redraw} />;
    }
    export class Money { private constructor(private cents: number) {} static from(cents: number) { return new Money(cents); } text() { return this.cents.toFixed(); } }
    export const Price = ({price}: {price: Money}) => <b>{price.text()}</b>;
    export async function Page() { return <p />; }`,
  'src/loose.jsx': `export function Welcome({town, token}) { return token ? null : <h1>{town}</h1>; }
    const Tags = ({post}) => post.tags.map(tag => <i key={tag}>{tag.toUpperCase()}</i>);
    export const Post = props => <p>{props.post.author.name}<Tags post={props.post} /></p>;
    export const Sized = ({size}) => <p>{{s: 'small'}[size].length}</p>;
    const PropTypes = {oneOf: () => ({})};
    Sized.propTypes = {size: PropTypes.oneOf(['s']).isRequired};`,
  'src/mocks/handlers.ts': `import {http, HttpResponse} from 'msw';
    export const handlers = [http.get('/queue', () => HttpResponse.json(['Ada']))];`,
  'src/queue.tsx': `import {useEffect, useState} from 'react';
    function useJson(url: string) {
      const [data, setData] = useState<string[]>();
      useEffect(() => { fetch(url).then(reply => reply.json()).then(setData, () => {}); }, [url]);
      return data;
    }
    export const Queue = () => useJson('/queue')?.[0] === 'Ada' && <p />;
    export const Staff = () => useJson('/staff')?.[0] === 'Bo' && <p />;
    export const Lost = () => <p>{useJson('/lost')}</p>;
    async function getOrder(id: number): Promise<{lines: {sku: string}[]}> { return (await fetch(\`/orders/\${id}?all\`)).json(); }
    export function Order({id}: {id: number}) {
      const [skus, setSkus] = useState<string[]>();
      useEffect(() => { getOrder(id).then(order => setSkus(order.lines.map(line => line.sku.trim()))); }, [id]);
      return skus ? <p>{skus}</p> : null;
    }
    export const Greeting = () => (sessionStorage.user ? <p /> : null);`,
  'src/test-utils.tsx': `import {render} from '@testing-library/react';
    export async function renderSignedIn(ui: React.ReactNode) {
      sessionStorage.user = await Promise.resolve('Ada');
      return render(ui, {wrapper: ({children}) => <main>{children}</main>});
    }`,
  '.storybook/preview.tsx': `import {Secret} from '../src/safe';
    export default {decorators: [(Story, {parameters}) => <Secret value={parameters.secret}><Story /></Secret>]};`,
  'src/safe.tsx': `import {createContext, useContext, useState} from 'react';
    export const Secret = createContext('');
    export function Safe({label}: {label: string}) {
      const secret = useContext(Secret);
      const [typed, setTyped] = useState('');
      return <label>{label}<input onChange={event => setTyped(event.target.value)} />{secret && typed.startsWith(secret) && <Inside />}</label>;
    }
    function Inside() {
      const [seen] = useState<number[]>(() => []);
      const [, redraw] = useState(0);
      return <button onClick={() => { seen.push(1); redraw(seen.length); }}>{seen.join()}</button>;
    }`,
  'src/safe.stories.tsx': `import {expect, userEvent, within} from 'storybook/test'; import {Safe} from './safe';
    export default {component: Safe, args: {label: 'Code'}};
    export const Opened = {
      parameters: {secret: 'sesame'},
      async play({canvasElement}) {
        await userEvent.type(within(canvasElement).getByLabelText('Code'), 'sesame');
        await expect(await within(canvasElement).findByText('', {selector: 'button'})).toBeVisible();
        await userEvent.click(canvasElement.querySelector('button'));
      },
    };`,
};

test('with no configuration, each component gets the surroundings that its app has for it', async () => {
  const root = writeApp(APP);
  const answers = {'/staff': ['Bo']};
  const options = {compiler: 'oxc', seed: 1, runs: 2, jobs: 1, corpus: 'none', out: `${root}/out`, answers};
  const files = ['unit.tsx', 'menu.tsx', 'pages.tsx', 'loose.jsx', 'queue.tsx', 'safe.tsx'].map(
    name => `${root}/src/${name}`,
  );
  const selection = await discover(files);
  const report = await audit(selection, options);

  expect(Object.fromEntries(report.components.map(row => [row.name, row]))).toMatchObject({
    Weight: {verdict: 'same', supplied: ['a memory router', 'UnitProvider']},
    MenuItem: {verdict: 'same', through: ['Menu', 'MenuContent']},
    Pager: {verdict: 'differs', through: ['Birds'], finding: {culprits: [{name: 'Pager'}]}},
    Price: {verdict: 'same', through: undefined},
    Page: {verdict: 'unrenderable', server: true},
    Welcome: {verdict: 'same'},
    Post: {verdict: 'same', rendered: 2},
    Sized: {verdict: 'same', rendered: 2},
    Queue: {verdict: 'same', supplied: expect.arrayContaining(['MSW handlers']), unanswered: undefined},
    Staff: {verdict: 'same', supplied: expect.arrayContaining(['your answers'])},
    Order: {verdict: 'same', rendered: 2, supplied: expect.arrayContaining(['answers made from your types'])},
    Lost: {verdict: 'same', unanswered: ['GET /lost']},
    Greeting: {rendered: 2, supplied: expect.arrayContaining(['the test helper renderSignedIn'])},
    Safe: {verdict: 'differs', finding: {culprits: [{name: 'Inside'}], source: expect.stringContaining('storyOf(')}},
  });

  expect(readFileSync(report.wrapperFile, 'utf8')).toContain('<UnitProvider unit={unit}>{children}</UnitProvider>');
  copyFileSync(report.wrapperFile, `${root}/providers.jsx`);
  const components = selection.components.filter(({name}) => name === 'Weight');
  const again = await audit(
    {...selection, components},
    {...options, runs: 1, out: `${root}/again`, wrapper: `${root}/providers.jsx`},
  );
  // The wrapper holds the same providers, so none is added.
  expect(again.components[0]).toMatchObject({name: 'Weight', verdict: 'same', supplied: undefined});
});
