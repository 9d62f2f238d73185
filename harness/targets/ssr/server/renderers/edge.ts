import type {StartRender} from './types.js';
import {renderToWebStream} from './web-stream.js';

export const edge: StartRender = request => renderToWebStream('react-dom/server.edge', request);
