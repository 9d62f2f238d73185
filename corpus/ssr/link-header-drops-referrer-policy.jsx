// An image's preload loses its referrer policy when it goes into the Link header, and keeps it as a tag.
// @react >=19
// @checks 2
// @fails react >=19.0.0 <19.3.0 (headers)
// @report facebook/react#36563
function App() {
  return (
    <html>
      <body>
        <img src="/hero.png" alt="" fetchPriority="high" referrerPolicy="no-referrer" />
      </body>
    </html>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {}, options: {onHeaders() {}}};
