import { Temporal } from 'temporal-polyfill';
import { Feeds } from '../../../src/live/feeds.js';
import { button, focused, openBrowser } from '../../support/browser.js';
import { fetExample } from '../../support/needs.js';
import { apiClient, testServer } from '../../support/server.js';

export const ZONE = 'Africa/Windhoek';
export const PASSWORD = 'correct horse battery';

/** The server, its clock and the browsers. Chapters add `ada`, `ben`, `nora` and `display` as these come to be. */
export async function startYear(context) {
  const file = fetExample(context, 'HashiyanaPSY16T2a.fet');
  const [browser, server] = await Promise.all([openBrowser(context), testServer()]);
  const pages = [];
  const year = {
    file,
    server,
    errors: browser.errors,

    async open(url, options = {}) {
      const page = await browser.open(url, { timezoneId: ZONE, now: server.clock.now(), ...options });
      pages.push(page);
      return page;
    },

    /** Reads the API as Ada. Nothing is ever changed through it. */
    async read(path) {
      const [{ value: secret }] = await year.ada.context().cookies();
      return apiClient(server.url, secret, year.schoolId).read(path);
    },

    /** Sets every clock to the school's local time. Those who come to work then open Belfry anew; the display stays on. */
    async at(time, ...arriving) {
      const now = new Date(Temporal.PlainDateTime.from(time).toZonedDateTime(ZONE).epochMilliseconds);
      server.clock.moment = now.toISOString();
      await Promise.all(pages.map((page) => page.clock.setSystemTime(now)));
      // The server would notice within ten seconds.
      server.running.app.get(Feeds).refreshDisplays();
      await Promise.all(arriving.map((page) => page.goto(server.url)));
    },
  };
  return year;
}

/** For someone who has followed their link. The form is the same in both languages. */
export async function choosePassword(page, name) {
  await page.getByLabel(/^(Your name|Ihr Name)/).fill(name);
  await page.getByLabel(/^(Username|Benutzername)/).fill(name.split(' ')[0].toLowerCase());
  await page.getByLabel(/^(New password|Neues Passwort)/).fill(PASSWORD);
  await page.keyboard.press('Enter');
  await button(page, name).waitFor();
}

/** A session ends after thirty days. */
export async function signInAgain(page, username) {
  await page
    .getByLabel(/^(Username|Benutzername)/)
    .and(page.locator(':focus'))
    .waitFor();
  await page.keyboard.type(username);
  await page.keyboard.press('Tab');
  await page.keyboard.insertText(PASSWORD);
  await page.keyboard.press('Enter');
  await page.getByRole('banner').waitFor();
  await focused(page.getByRole('main'));
}
