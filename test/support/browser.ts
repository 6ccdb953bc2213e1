import { join } from 'node:path';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { onTestFinished } from 'vitest';
import { need, ROOT } from './needs.js';

const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];
/** The browser itself logs each request that is refused, or that finds no server. */
const NETWORK_NOISE = /Failed to load resource|WebSocket connection to/;

/** How long any step may wait for a state. It costs time only when a test fails, and a busy machine needs it. */
export const PATIENCE_MS = 60_000;

/** Chromium until the test ends. Each `open` is another person's browser. `errors` gathers what pages log. */
export async function openBrowser(context) {
  const browser = await chromium.launch({ executablePath: need(context, 'chromium'), args: FLAGS });
  const errors = [];
  onTestFinished(async ({ task }) => {
    const pages = task.result?.state === 'fail' ? browser.contexts().flatMap((each) => each.pages()) : [];
    for (const [index, page] of pages.entries())
      await screenshot(page, `failed/${task.name.slice(0, 40)}-${index}`).catch(() => {});
    await browser.close();
  });

  /** `as` is a member of a `testServer`, who is then signed in already. `now` sets the browser's clock. */
  async function open(url, { as = null, now = null, ...options } = {}) {
    const own = await browser.newContext({
      viewport: { width: 1440, height: 900 },
      locale: 'en-GB',
      // A click misses whatever slides away between its press and its release.
      reducedMotion: 'reduce',
      ...options,
    });
    own.setDefaultTimeout(PATIENCE_MS);
    if (now) await own.clock.setSystemTime(now);
    if (as) await own.addCookies([{ name: 'belfry_session', value: as.secret, url: as.url }]);
    const page = await own.newPage();
    page.on('pageerror', (error) => errors.push(error.stack));
    page.on(
      'console',
      (message) =>
        message.type() === 'error' && !NETWORK_NOISE.test(message.text()) && errors.push(message.text()),
    );
    await page.goto(url);
    return page;
  }
  return { open, errors };
}

export const screenshot = (page, name) =>
  page.screenshot({ path: join(ROOT, 'test-results', `${name}.png`), animations: 'disabled' });

export const button = (scope, name) => scope.getByRole('button', { name, exact: typeof name === 'string' });

export const tab = (scope, name) => scope.getByRole('tab', { name, exact: typeof name === 'string' });

/** Waits until this has the focus. */
export const focused = (locator) => locator.and(locator.page().locator(':focus')).waitFor();

/** Waits until the page with this title is there, and nothing in it is loading. */
export const loaded = (page, title) =>
  page.waitForFunction(
    (name) =>
      document.title.startsWith(`${name} · `) &&
      !document.querySelector('[role=progressbar]:is([aria-label=Loading], [aria-label="Wird geladen"])'),
    title,
  );

/** The menu, with all of its groups unfolded. */
export async function menuOf(page) {
  const menu = page.getByRole('navigation');
  await menu.getByRole('link').first().waitFor();
  // Found and pressed in one step, since arriving on a page unfolds its group too.
  const unfoldOne = (own) => {
    const folded = own.querySelector('button[aria-expanded=false]');
    folded?.click();
    return !!folded;
  };
  while (await menu.evaluate(unfoldOne));
  return menu;
}

export const goTo = async (page, title) =>
  (await menuOf(page)).getByRole('link', { name: title, exact: true }).click();

/** What axe finds serious or critical, a line each. `within` is a selector. */
export async function barriers(page, within = 'html') {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(
    (part) => window.axe.run(part, { resultTypes: ['violations'] }),
    within,
  );
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(
      ({ id, nodes }) =>
        `${id} (${nodes.length}): ${nodes[0].html.slice(0, 160)} ${nodes[0].any[0]?.message ?? ''}`,
    );
}

/** Chooses from a list that can be searched. */
export async function pick(page, label, option) {
  await page.getByRole('combobox', { name: label, exact: true }).fill(option);
  await page.getByRole('option', { name: option }).first().click();
}
