// The import map is the one script that React writes without the nonce, so a strict policy blocks it.
// @react >=19
// @checks 2
// @fails react >=19.0.0 <19.3.0 (nonce)
// @report facebook/react#37339
function App() {
  return (
    <html>
      <body>
        <p>Shop</p>
      </body>
    </html>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {}, options: {nonce: 'n0nce', importMap: {imports: {cart: '/cart.js'}}, bootstrapModules: ['/main.js']}};
