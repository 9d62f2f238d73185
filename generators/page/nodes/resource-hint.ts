import type {NodeConstruct} from '../construct.js';
import {element} from '../jsx.js';
import {holdsHoistables, within} from '../slot.js';

const CALLS = [
  {name: 'Preload', api: 'preload', args: "'/font.woff2', {as: 'font', crossOrigin: 'anonymous'}"},
  {name: 'PreloadSheet', api: 'preload', args: "'/a.css', {as: 'style'}"},
  {name: 'PreloadScript', api: 'preload', args: "'/a.js', {as: 'script'}"},
  {name: 'PreloadModule', api: 'preloadModule', args: "'/d.js'"},
  {name: 'InitScript', api: 'preinit', args: "'/e.js', {as: 'script'}"},
  {name: 'InitModule', api: 'preinitModule', args: "'/f.js'"},
];

export const resourceHint: NodeConstruct = {
  name: 'resource-hint',
  since: '19.0.0',
  leaf: true,
  fits: slot => !within(slot, 'fallback', 'noscript') && holdsHoistables(slot),
  write({choices, module}) {
    const {name, api, args} = choices.pick(CALLS);
    return element(module.component(name, '', [`${module.imported(api, 'react-dom')}(${args});`, 'return null;']));
  },
};
