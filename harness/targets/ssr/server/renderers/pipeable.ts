import type {PipeableStream, StartRender} from './types.js';

interface NodeServer {
  renderToPipeableStream(element: unknown, options: object): PipeableStream;
}

export const pipeable: StartRender = ({registry, element, options, response}) => {
  const server = registry.require<NodeServer>('react-dom/server.node');
  const stream = server.renderToPipeableStream(element(), {...options, ...response.callbacks});
  response.connect(() => stream.pipe(response));
  return stream;
};
