import {typedArray} from '../binary.js';
import {block} from '../code.js';
import type {Piece} from '../construct.js';
import {producer} from '../streams.js';

export const byteStream: Piece = {
  name: 'byte-stream',
  leaf: true,
  traits: ['one-shot', 'stream'],
  write(tree, place) {
    const send = (): string => `controller.enqueue(${typedArray(tree.choices, 'Uint8Array')});`;
    // A reader that brought its own buffer hears of the end only through its request.
    const end = ['controller.close();', 'controller.byobRequest?.respond(0);'];
    return `new ReadableStream({type: 'bytes', async start(controller) ${block(producer(tree, place, send, () => end))}})`;
  },
};
