import * as t from '@babel/types';
import {packageSeenFrom} from '../../../subjects/packages.js';
import {calleeName, isCall, isMember, propertyName} from '../../../syntax/names.js';
import {bindingOf} from '../../../syntax/scope.js';
import {nodesOf, parentOf} from '../../../syntax/tree.js';
import {inRange} from '../../../subjects/versions.js';
import type {Reach} from '../app-code/index.js';
import {declared, imported} from '../sequence/references.js';
import type {Layer} from './layer.js';

const IS_ROUTER = /^(?:Browser|Hash|Memory|Static)?Router(?:Provider)?$/;
const TANSTACK = '@tanstack/react-router';

/** A router in memory for code that uses one and brings none. Its one route shows the component at every address. */
export function routerFor(reach: Reach, root: string): Layer | undefined {
  const used = reach.packages.filter(({specifier}) =>
    /^(?:react-router(?:-dom)?|@tanstack\/react-router)$/.test(specifier),
  );
  const from = used
    .map(({specifier}) => specifier)
    .sort()
    .at(-1);
  if (from === undefined || used.some(({name}) => IS_ROUTER.test(name))) return undefined;
  const nodes = [...reach.definitions].flatMap(({node}) => nodesOf(node));
  if (from === TANSTACK) return {label: 'a TanStack router', type: tanStackRouter(nodes), isRouter: true};
  const hasDataRouter = inRange('react', packageSeenFrom(root, from)?.version ?? '7.0.0', '>=6.4.0');
  const type = hasDataRouter ? dataRouter(from, nodes) : imported(from, 'MemoryRouter');
  return {label: 'a memory router', type, isRouter: true};
}

/** A router renders its routes and takes no children, so ours reach the route through a context. */
function providerOf(from: string, router: (page: string) => string): string {
  const context = declared('RouteContent', `${imported('react', 'createContext')}(null)`);
  const page = declared('RoutePage', `() => ${imported('react', 'useContext')}(${context})`);
  const provider = `<${imported(from, 'RouterProvider')} router={${declared('router', router(page))}} />`;
  return declared('Router', `({children}) => <${context}.Provider value={children}>${provider}</${context}.Provider>`);
}

function dataRouter(from: string, nodes: t.Node[]): string {
  const names = [...new Set(nodes.flatMap(parametersRead))];
  const [pattern, address] = [names.map(name => `/:${name}`).join(''), '/1'.repeat(names.length)];
  const routes = names.length > 0 ? `{path: "${pattern}/*", element: null}, ` : '';
  return providerOf(from, page => {
    const tree = `[{element: <${page} />, children: [${routes}{path: "*", element: null}]}]`;
    return `${imported(from, 'createMemoryRouter')}(${tree}${address && `, {initialEntries: ["${address}"]}`})`;
  });
}

/** The names that are read from the result of a call of `useParams`. */
function parametersRead(node: t.Node): string[] {
  if (!isCall(node) || calleeName(node) !== 'useParams') return [];
  let holder = parentOf(node);
  if (t.isTSAsExpression(holder)) holder = parentOf(holder);
  const target = t.isVariableDeclarator(holder) ? holder.id : undefined;
  const readers = t.isObjectPattern(target) ? target.properties : (bindingOf(target)?.reads.map(parentOf) ?? [holder]);
  return readers
    .flatMap(reader => (isMember(reader) || t.isObjectProperty(reader) ? (propertyName(reader) ?? []) : []))
    .filter(name => /^\w+$/.test(name));
}

/** Hooks that name a route need a match with that id, so the tree has the routes that the code names. */
function tanStackRouter(nodes: t.Node[]): string {
  const ids = [...new Set(nodes.flatMap(routeNamed))].sort((a, b) => b.length - a.length);
  const chain = ids.filter(id => ids[0]?.startsWith(id)).reverse();
  const pathOf = (id: string): string => id.replace(/\/(?:_[^/]*|\([^/]*\))/g, '');
  return providerOf(TANSTACK, page => {
    const routes = [declared('rootRoute', `${imported(TANSTACK, 'createRootRoute')}({component: ${page}})`)];
    for (const [index, whole] of chain.entries()) {
      const id = whole.slice(chain[index - 1]?.length ?? 0);
      // A route can be given both an id and a path only by `update`, as the generated tree does.
      const route = `${imported(TANSTACK, 'createRoute')}({getParentRoute: () => ${routes.at(-1)}})`;
      routes.push(declared('route', `${route}.update(${JSON.stringify({id, path: pathOf(id) || undefined})})`));
    }
    const tree = routes.reduceRight((child, parent) => `${parent}.addChildren([${child}])`);
    const address = pathOf(ids[0] ?? '').replace(/\$\w*/g, '1') || '/';
    const history = `${imported(TANSTACK, 'createMemoryHistory')}({initialEntries: [${JSON.stringify(address)}]})`;
    return `${imported(TANSTACK, 'createRouter')}({routeTree: ${tree}, history: ${history}})`;
  });
}

/** The id in `getRouteApi(id)` or `useSearch({from: id})`. */
function routeNamed(node: t.Node): string[] {
  if (
    !isCall(node) ||
    !/^(?:getRouteApi|use(?:Search|Params|Match|Loader\w+|RouteContext))$/.test(calleeName(node) ?? '')
  )
    return [];
  const [first] = node.arguments;
  const from = t.isObjectExpression(first) ? first.properties.find(one => propertyName(one) === 'from') : undefined;
  const id = t.isObjectProperty(from) ? from.value : first;
  return t.isStringLiteral(id) && id.value.startsWith('/') ? [id.value] : [];
}
