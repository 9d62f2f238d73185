import * as t from '@babel/types';
import type {Draft} from '../../../shrink/draft.js';
import {insertAt} from '../../../shrink/edits.js';
import {startOf} from '../../../syntax/tree.js';
import type {Edit} from '../../types.js';

/** The two plainest components that suspend. */
const HELPERS = {
  Wait: {props: '{data, id, children}', body: '{ data.read(id); return children; }'},
  Text: {props: '{data, id}', body: '{ return data.read(id); }'},
};

export interface Helper {
  /** The file's own copy, if it has one. */
  declaration: t.FunctionDeclaration | undefined;
  /** What adds it to a file that has none. */
  declarations: Edit[];
  wait(key: string, children: string): string;
}

export function helperIn(draft: Draft, kind: keyof typeof HELPERS): Helper {
  const {props, body} = HELPERS[kind];
  const bare = (text: string): string => text.replace(/[\s;]|,(?=\s*\})/g, '');
  const declaration = draft.all('FunctionDeclaration').find(node => {
    const [parameter] = node.params;
    return parameter && bare(draft.text(parameter) + draft.text(node.body)) === bare(props + body);
  });
  const name = declaration?.id?.name ?? draft.freshName(kind);
  const first = draft.file.program.body.find(statement => !t.isImportDeclaration(statement));
  const declarations = declaration || !first ? [] : [insertAt(startOf(first), `function ${name}(${props}) ${body}\n`)];
  const wait = (key: string, children: string): string => {
    const opening = `<${name} data={data} id=${JSON.stringify(key)}`;
    return children === '' ? `${opening} />` : `${opening}>${children}</${name}>`;
  };
  return {declaration, declarations, wait};
}
