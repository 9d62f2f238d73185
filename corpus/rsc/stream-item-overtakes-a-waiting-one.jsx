// The items of a stream should keep their order when two of them wait for client modules that load at different times.
// @build production
// @fails react >=19.0.0 (protocol)
// @repair stream-order
function Chart() {
  'use client';
  return <figure />;
}

function Table() {
  'use client';
  return <table />;
}

function Feed() {
  'use client';
  return <ul />;
}

function App({data}) {
  const items = new ReadableStream({
    async start(controller) {
      controller.enqueue({view: Chart});
      controller.enqueue({view: Table});
      controller.enqueue({text: await data.promise('summary')});
      controller.close();
    },
  });
  return <Feed items={items} />;
}

export const RSC_ENTRYPOINT = {
  fn: App,
  resources: {summary: 'Sales rose'},
  schedule: ['render node', 'hold modules', 'read', 'load Feed Chart', 'settle summary', 'load Table'],
};
