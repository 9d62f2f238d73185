import type {Renderer} from '../../../../case/schedule.js';
import {pipeable} from './pipeable.js';
import {prerender} from './prerender.js';
import {readable} from './readable.js';
import {string} from './string.js';
import type {StartRender} from './types.js';

export const renderers: Record<Renderer, StartRender> = {pipeable, readable, string, prerender};
