// Hydration sets an uncontrolled <textarea> back to its default, and wipes what the user had typed. An <input> keeps it.
// @checks 2
// @fails react >=18.0.0 (hydration)
// @repair typing-in-a-textarea
function App() {
  return <textarea defaultValue="a" />;
}

export const SSR_ENTRYPOINT = {fn: App, schedule: ['pipe', 'type 1 b']};
