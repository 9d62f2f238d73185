import * as t from '@babel/types';
import {propertyName} from '../../../syntax/names.js';
import {nodesOf} from '../../../syntax/tree.js';
import type {AppCode} from '../app-code/index.js';
import {type Definition, type Module, valueOf} from '../app-code/module.js';
import {declared, imported} from '../sequence/references.js';

const STORY_FILE = /\.(?:stories|story)\.\w+$/;

export interface Story {
  /** As in `Button.stories.tsx#Primary`. */
  label: string;
  /** An expression for it, as a component. */
  type: string;
  /** Whether its file names the component as its own, so that its args are that component's props. */
  isOwn: boolean;
  plays: boolean;
  /** What it renders. */
  definitions: Definition[];
}

/** The stories that render a component, its own first. */
export function storiesOf(component: Definition, code: AppCode): Story[] {
  const [preview] = code.modulesWith('', /[\\/]\.storybook[\\/]preview\.\w+$/);
  return code
    .modulesWith('', STORY_FILE)
    .flatMap(module => {
      const meta = module.exports.get('default');
      if (!meta || !('module' in meta)) return [];
      const named = propertyOf(meta, 'component');
      const isOwn = named !== undefined && code.targetOf(named, module) === component;
      return exportedStories(module).flatMap((story): Story[] => {
        if (!code.reachOf([story, meta], one => one.module === module || one === component).definitions.has(component))
          return [];
        const name = story.exportName ?? '';
        const parts = [
          imported(module.file, '*', 'stories'),
          JSON.stringify(name),
          ...(preview ? [imported(preview.file, '*', 'preview')] : []),
        ];
        return [
          {
            label: `${module.file.replace(/.*[\\/]/, '')}#${name}`,
            type: declared(
              `${name.replace(/^./, first => first.toUpperCase())}Story`,
              `${imported('react-lockstep/app', 'storyOf')}(${parts.join(', ')})`,
            ),
            isOwn,
            plays:
              Boolean(propertyOf(story, 'play') ?? propertyOf(meta, 'play')) || module.source.includes(`${name}.play`),
            definitions: [story, meta],
          },
        ];
      });
    })
    .sort((a, b) => Number(b.isOwn) - Number(a.isOwn) || Number(b.plays) - Number(a.plays));
}

/** By custom a story's name has a capital, and data that the file exports has none. */
function exportedStories(module: Module): Definition[] {
  return [...module.definitions.values()].filter(({exportName = ''}) => /^[A-Z]/.test(exportName));
}

function propertyOf(definition: Definition, name: string): t.Node | undefined {
  const value = valueOf(definition);
  const object = value && nodesOf(value).find(node => t.isObjectExpression(node));
  const property = object?.properties.find(one => propertyName(one) === name);
  return t.isObjectProperty(property) ? property.value : property;
}

/** The event that runs a story's `play`. */
export function playOf({type}: Story): string {
  return `{play: () => ${type}.play(${imported('storybook/test', '*', 'storybookTest')})}`;
}
