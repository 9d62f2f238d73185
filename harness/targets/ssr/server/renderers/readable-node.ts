import type {StartRender} from './types.js';
import {renderToWebStream} from './web-stream.js';

export const readableNode: StartRender = request => renderToWebStream('react-dom/server.node', request);
