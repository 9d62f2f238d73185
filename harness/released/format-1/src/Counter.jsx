let renders = 0;

function nextRender() {
  return ++renders;
}

export function Counter({label}) {
  return (
    <p>
      {label} {nextRender()}
    </p>
  );
}
