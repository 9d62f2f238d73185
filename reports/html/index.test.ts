import {mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {pathToFileURL} from 'node:url';
import type {Page} from 'puppeteer-core';
import {afterAll, expect, test} from 'vitest';
import type {RunReport} from '../../harness/runs/types.js';
import {browserOf, closeChromium} from '../../harness/execution/browser.js';
import {findChrome} from '../../harness/execution/find-chrome.js';
import {AWKWARD, aFinding, aReport, anAwkwardReport} from '../testing/fixtures.js';
import {plainText, replayCommand} from '../text.js';
import {htmlReport} from './index.js';

const folder = mkdtempSync(path.join(tmpdir(), 'lockstep-html-'));

afterAll(async () => {
  await closeChromium();
  rmSync(folder, {recursive: true});
});

/** `trouble` collects errors, and requests for anything but the page itself. */
async function open(report: RunReport): Promise<{page: Page; trouble: string[]}> {
  const file = path.join(folder, 'report.html');
  writeFileSync(file, htmlReport(report));
  const page = await (await browserOf(await findChrome())).newPage();
  const trouble: string[] = [];
  page.setDefaultTimeout(0);
  page.on('console', message => trouble.push(message.text()));
  page.on('pageerror', error => trouble.push(String(error)));
  page.on('request', request => request.isNavigationRequest() || trouble.push(request.url()));
  await page.goto(pathToFileURL(file).href);
  return {page, trouble};
}

const texts = (page: Page, selector: string) => page.$$eval(selector, all => all.map(element => element.textContent));

test('new findings come first, in colour, with expected beside actual, and nothing else is loaded', async () => {
  const {page, trouble} = await open(aReport({findings: aReport().findings.toReversed()}));
  expect(await texts(page, 'h2')).toEqual(['New findings', 'Known bugs', 'Findings over time', 'What was reached']);
  expect(await texts(page, '#new [aria-label=Case] .keyword')).toEqual(['function', 'return']);
  expect(await texts(page, '#new mark')).toEqual(['west', 'east']);
  const [left, right] = await page.$$eval('#new .pair pre', all =>
    all.map(pre => pre.getBoundingClientRect().toJSON()),
  );
  expect([right.top, right.left > left.right]).toEqual([left.top, true]);
  expect(trouble).toEqual([]);
});

test('the keyboard reaches the button, which copies the replay command', async () => {
  const {page} = await open(aReport());
  await page.browserContext().overridePermissions('file://', ['clipboard-read', 'clipboard-sanitized-write']);
  for (let presses = 0; presses < 20 && !(await page.$('button:focus')); presses++) await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.waitForFunction(() => !document.querySelector('button:focus')!.textContent.includes('replay'));
  expect(await texts(page, 'button:focus')).toEqual(['Copied']);
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(replayCommand(aFinding()));
});

test('text from a case stays text, fits a narrow screen, and follows the colour scheme', async () => {
  const {page, trouble} = await open(anAwkwardReport());
  expect(await texts(page, '#new [aria-label=Case]')).toEqual([plainText(`/* ${AWKWARD} */`)]);
  expect(await page.$$('img, script')).toHaveLength(1);
  expect(trouble).toEqual([]);

  await page.setViewport({width: 320, height: 640});
  await page.$$eval('details', all => all.forEach(details => (details.open = true)));
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);

  const background = () => page.$eval('body', body => getComputedStyle(body).backgroundColor);
  await page.emulateMediaFeatures([{name: 'prefers-color-scheme', value: 'light'}]);
  const light = await background();
  await page.emulateMediaFeatures([{name: 'prefers-color-scheme', value: 'dark'}]);
  expect(await background()).not.toBe(light);
});
