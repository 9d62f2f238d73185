import {block} from '../code.js';
import type {Piece} from '../construct.js';
import {inStream, producer} from '../streams.js';

export const readableStream: Piece = {
  name: 'readable-stream',
  share: 0.35,
  weight: 2,
  traits: ['one-shot', 'stream'],
  write(tree, place) {
    const send = (): string => `controller.enqueue(${tree.value(inStream(tree, place))});`;
    return `new ReadableStream({async start(controller) ${block(producer(tree, place, send, () => ['controller.close();']))}})`;
  },
};
