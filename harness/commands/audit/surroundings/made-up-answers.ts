import * as t from '@babel/types';
import {arbitraryFrom, sampleAt} from '../../../../generators/choices.js';
import {isCall, propertyName} from '../../../syntax/names.js';
import {closest, nodesOf, parentOf} from '../../../syntax/tree.js';
import type {Reach} from '../app-code/index.js';
import type {TypeReader} from '../discover/components.js';
import {printInline} from '../sequence/print-value.js';
import {ValueMaker} from '../sequence/values.js';

/** The chance that an optional field of a response is there. */
const FULLNESS = 0.8;
/** Of so many values the fullest is taken, since an empty list shows little. */
const DRAWS = 4;
const CHANGES_DATA = /^(?:post|put|patch|delete)$/;

/** For a request such as `GET /users/1`: its pattern and the source text of an answer, if the code declares what it expects. */
export function madeUpAnswer(request: string, {definitions}: Reach, types: TypeReader): Record<string, string> {
  const [method, path = ''] = request.split(' ');
  if (method !== 'GET') return {};
  const addresses = [...definitions].flatMap(({node, module}) =>
    nodesOf(node).flatMap(inner => {
      const parts = addressAt(inner);
      const pattern = parts?.map(part => part.replace(/[^\w/-]/g, '\\$&')).join('[^/]*');
      return parts && new RegExp(`(?:^|/|(?=/))${pattern}/?$`).test(path)
        ? [{node: inner, module, key: parts.join('*')}]
        : [];
    }),
  );
  // `/users/${id}/posts` fits better than `/posts`.
  for (const {node, module, key} of addresses.sort((a, b) => b.key.length - a.key.length)) {
    const shape = node.loc && types.responseAt(module.file, node.loc.start.line, node.loc.start.column);
    if (!shape || shape.kind === 'unknown') continue;
    const values = arbitraryFrom(choices => printInline(new ValueMaker(choices, FULLNESS).make(shape, 'data')));
    const drawn = Array.from({length: DRAWS}, (_, index) => sampleAt(values, 0, index));
    return {[`GET ${key}`]: drawn.sort((a, b) => b.length - a.length)[0] ?? 'null'};
  }
  return {};
}

/** The fixed parts of the path in a string that may be an address to read from. Between them stand its variables. */
function addressAt(node: t.Node): string[] | undefined {
  const text = t.isStringLiteral(node)
    ? node.value
    : t.isTemplateLiteral(node)
      ? node.quasis.map(({value}) => value.raw).join('\0')
      : '';
  const path = text.replace(/\?[^]*/, '').replace(/^(?:https?:\/\/[^/]*|\0)/, '');
  if (!/^[\w/.\0-]+$/.test(path) || !/[a-z]{2}/i.test(path) || closest(node, t.isJSXAttribute)) return undefined;
  const parent = parentOf(node);
  if (isCall(parent) && CHANGES_DATA.test(propertyName(parent.callee) ?? '')) return undefined;
  return isCall(parent) || text.includes('/') ? path.split('\0') : undefined;
}
