import * as t from '@babel/types';
import {type AppCode, isOwn} from '../app-code/index.js';
import {referenceTo} from '../app-code/lift.js';
import {type Definition, valueOf} from '../app-code/module.js';
import {declared, imported} from '../sequence/references.js';
import type {Layer} from './layer.js';

const NOT_A_TEST = /^(?!.*\.(?:test|spec|cy|stories|story)\.)/;
const TESTING_LIBRARY = /^(?:@testing-library\/react|vitest-browser-react)/;

/** A reference to the app's MSW handlers: the exported lists that no other list takes in. */
export function handlersOf(code: AppCode): string[] {
  const lists = code.modulesWith(/\bmsw\b|[hH]andlers\b/, NOT_A_TEST).flatMap(module =>
    [...module.definitions.values()].filter(definition => {
      if (definition.exportName === undefined || !t.isArrayExpression(valueOf(definition))) return false;
      return code
        .reachOf([definition])
        .packages.some(({specifier, name}) => specifier === 'msw' && /^(?:http|graphql)$/.test(name));
    }),
  );
  const isInner = (list: Definition): boolean =>
    lists.some(other => other !== list && code.usedBy(other).includes(list));
  return lists.filter(list => !isInner(list)).map(referenceTo);
}

/** What the app's own `render` helper for tests puts around a component. */
export function testWrapperOf(code: AppCode): Layer | undefined {
  const helpers = code
    .modulesWith(/@testing-library\/react|vitest-browser-react/, NOT_A_TEST)
    .flatMap(module =>
      [...module.definitions.values()].filter(
        definition =>
          definition.exportName !== undefined &&
          t.isFunction(valueOf(definition)) &&
          code
            .usedBy(definition)
            .some(used => !isOwn(used) && used.name === 'render' && TESTING_LIBRARY.test(used.specifier)),
      ),
    );
  const [helper] = helpers;
  if (!helper) return undefined;
  const type = declared('FromTests', `${imported('react-lockstep/app', 'wrapperFromTests')}(${referenceTo(helper)})`);
  return {label: `the test helper ${helper.exportName}`, type, isRouter: true};
}
