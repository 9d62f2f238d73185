import type {StartRender} from './types.js';
import {renderToWebStream} from './web-stream.js';

export const readable: StartRender = request => renderToWebStream('react-dom/server.browser', request);
