import type {Renderer} from '../../../../case/schedule.js';
import {edge} from './edge.js';
import {pipeable} from './pipeable.js';
import {prerenderWeb} from './prerender-web.js';
import {prerender} from './prerender.js';
import {readableNode} from './readable-node.js';
import {readable} from './readable.js';
import {string} from './string.js';
import type {StartRender} from './types.js';

export const renderers: Record<Renderer, StartRender> = {
  pipeable,
  readable,
  edge,
  'readable-node': readableNode,
  string,
  prerender,
  'prerender-web': prerenderWeb,
};
