import { expect, test } from 'vitest';
import { barriers, button, openBrowser } from '../support/browser.js';
import { at, smallSchool } from '../support/school.js';
import { SCHOOL, testServer } from '../support/server.js';

test(
  'kinds are found by topic and by search, and rules are made in both languages',
  { timeout: 120_000 },
  async (context) => {
    const [browser, server] = [await openBrowser(context), await testServer(smallSchool())];
    const ada = await server.member('Ada');
    const url = `${server.url}/schools/${SCHOOL}/rules?rule=new`;
    const page = await browser.open(url, { as: ada });
    const kind = page.getByRole('combobox', { name: 'Kind of rule' });
    await kind.click();
    await page.getByRole('listbox').getByText('Spreading lessons').waitFor();
    await kind.fill('70%');
    await expect.poll(() => page.getByRole('listbox').getByRole('option').count()).toBe(1);
    await page.getByRole('listbox').getByRole('option').click();
    await page.getByLabel('Per cent').fill('75');
    await page
      .getByRole('status')
      .getByText('At least 75% of the teaching lies in the periods 1 to 5')
      .waitFor();
    for (const subject of ['Ma', 'En']) {
      await page.getByRole('combobox', { name: 'Subjects' }).fill(subject);
      await page.getByRole('listbox').getByRole('option', { name: subject }).click();
    }
    await page.getByRole('heading', { name: 'New rule' }).click();
    await page.getByLabel('Within each subject').check();
    await button(page, 'More conditions').click();
    expect(await barriers(page)).toEqual([]);
    await button(page, 'Save').click();
    await button(page, /^All classes: At least 75% .* \(Ma, En, within each subject\)$/).waitFor();

    await button(page, 'New rule…').click();
    await kind.fill('ranked');
    await page.getByRole('listbox').getByRole('option').click();
    await page.getByLabel('Go on to the next rank').check();
    for (const slot of ['Wed 1', 'Mon 5']) await button(page, slot).click();
    for (const key of ['Up', 'Up', 'Right', 'Right', 'Right', 'Right'])
      await page.keyboard.press(`Arrow${key}`);
    await page.keyboard.press('Space');
    await button(page, 'Fri 3, rank 3').waitFor();
    expect(await barriers(page)).toEqual([]);
    await button(page, 'Save').click();
    await button(page, 'Lessons start at the best-ranked times: Wed 1, Mon 5, Fri 3').waitFor();

    const topic = page.getByRole('combobox', { name: 'Topic' });
    await topic.click();
    await page.getByRole('option', { name: 'The time of a lesson' }).click();
    await expect.poll(() => page.getByRole('row').count()).toBe(1);
    await topic.press('Tab');
    await page.keyboard.press('Enter');
    await expect.poll(() => page.getByRole('row').count()).toBe(2);

    await button(page, 'Look at the past').click();
    await button(page, 'New rule…').and(page.locator(':disabled')).waitFor();

    const german = await browser.open(url, { as: ada, locale: 'de-DE' });
    await german.getByRole('combobox', { name: 'Regelart' }).fill('vertretung hohlstunde');
    await german.getByRole('listbox').getByRole('option').click();
    await button(german, 'Die ganze Woche').click();
    await button(german, '6').click();
    await german.getByText('Gewichtet: soll gelten').click();
    await button(german, 'Speichern').click();
    await button(german, /^Alle Lehrkräfte: Mindestens 2 Lehrkräfte .*: Mon–Fri 1–5$/).waitFor();
    await german.getByRole('combobox', { name: 'Thema' }).click();
    await german.getByRole('option', { name: 'Vertretungsreserve' }).click();
    await expect.poll(() => german.getByRole('row').count()).toBe(1);

    const { rules } = await ada.read('/rules');
    expect(rules[1]).toMatchObject({
      weight: 1,
      params: { ranks: [[at('Wed 1')], [at('Mon 5')], [at('Fri 3')]] },
    });
    expect(browser.errors).toEqual([]);
  },
);
