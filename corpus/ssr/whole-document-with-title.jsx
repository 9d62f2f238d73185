// A whole document should keep its head, and late content should end up in its body.
import {Suspense} from 'react';

function Forecast({data}) {
  return <p>{data.read('forecast')}</p>;
}

function App({data}) {
  return (
    <html lang="en">
      <head>
        <title>Weather</title>
        <meta charSet="utf-8" />
      </head>
      <body>
        <h1>Today</h1>
        <Suspense fallback={<p>Loading</p>}>
          <Forecast data={data} />
        </Suspense>
      </body>
    </html>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {forecast: 'Light rain'}, schedule: []};
