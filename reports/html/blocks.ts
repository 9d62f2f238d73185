import {markup, type Content} from './markup.js';

/** Focusable, so that the keyboard can scroll it. The parser drops one newline after `<pre>`, but none after `<code>`. */
export function block(label: string, content: Content, wraps = false): Content {
  return markup`<pre tabindex="0" role="group" aria-label="${label}"${wraps && markup` class="wraps"`}><code>${content}</code></pre>`;
}

export function panel(title: string, content: Content, wraps = false): Content {
  return markup`<div><h4>${title}</h4>${block(title, content, wraps)}</div>`;
}

export function replayBox(command: string): Content {
  return markup`<div class="replay"><code>${command}</code><button type="button" aria-live="polite">Copy replay command</button></div>`;
}
