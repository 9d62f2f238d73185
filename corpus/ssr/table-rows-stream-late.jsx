// Rows and cells that arrive after the shell should land in their table, as if they had been there all along.
import {Suspense} from 'react';

function Cell({data}) {
  return <td>{data.read('price')}</td>;
}

function Row({data}) {
  return (
    <tr>
      <td>{data.read('item')}</td>
      <Cell data={data} />
    </tr>
  );
}

function App({data}) {
  return (
    <table>
      <tbody>
        <Suspense
          fallback={
            <tr>
              <td>Loading</td>
            </tr>
          }>
          <Row data={data} />
        </Suspense>
      </tbody>
    </table>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {item: 'Tea', price: '3.50'}, schedule: []};
