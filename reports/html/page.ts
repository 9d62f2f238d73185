import {createHash} from 'node:crypto';
import {Markup, markup, type Content} from './markup.js';
import {STYLES} from './styles.js';

// The clipboard is refused on plain HTTP and in some frames. The command is then left selected.
const SCRIPT = `
for (const button of document.querySelectorAll('.replay button')) {
  const label = button.textContent;
  const command = button.previousElementSibling;
  button.addEventListener('blur', () => (button.textContent = label));
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(command.textContent);
      button.textContent = 'Copied';
    } catch {
      getSelection().selectAllChildren(command);
      button.textContent = 'Selected: copy it now';
    }
  });
}
`;

function allowed(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
}

export interface Section {
  id: string;
  title: string;
  /** A section with none is left out. */
  content: Content[];
}

export interface Page {
  headline: string;
  tone: 'new' | 'known' | 'good';
  startedAt: string;
  summary: string;
  warnings: string[];
  sections: Section[];
}

function header({headline, tone, startedAt, summary, warnings}: Page, sections: Section[]): Content {
  return markup`<header>
<p class="quiet">react-lockstep, <time datetime="${startedAt}">${startedAt.slice(0, 16).replace('T', ' ')} UTC</time></p>
<h1 class="${tone}">${headline}</h1>
<p>${summary}</p>
<nav aria-label="Sections">${sections.map(({id, title}) => markup`<a href="#${id}">${title}</a>`)}</nav>
${warnings.map(warning => markup`<p class="card warning"><b>Warning:</b> ${warning}</p>`)}
</header>`;
}

/** One page that needs no other file and no network. */
export function htmlPage(page: Page): string {
  const sections = page.sections.filter(({content}) => content.length > 0);
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${allowed(STYLES)}; script-src ${allowed(SCRIPT)}">
<title>Lockstep: ${page.headline}</title>
<style>${new Markup(STYLES)}</style>
</head>
<body>
${header(page, sections)}
<main>
${sections.map(({id, title, content}) => markup`<section id="${id}"><h2>${title}</h2>\n${content}</section>\n`)}
</main>
<script>${new Markup(SCRIPT)}</script>
</body>
</html>
`.html;
}
