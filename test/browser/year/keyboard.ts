// Keys alone: nothing here clicks, fills or sets the focus.

const MOST_TABS = 120;

/** Presses Tab until the control has the focus. Fails if it cannot be reached so. */
export async function tabTo(control, key = 'Tab') {
  const { keyboard } = control.page();
  await control.waitFor();
  const element = await control.elementHandle();
  for (let pressed = 0; pressed < MOST_TABS; pressed++) {
    if (await element.evaluate((own) => own === document.activeElement)) return;
    await keyboard.press(key);
  }
  throw new Error(`The Tab key does not reach ${control}`);
}

export async function pressOn(control, key = 'Tab') {
  await tabTo(control, key);
  await control.page().keyboard.press('Enter');
}

/** The page's first stop leads past the header and the menu. */
export async function skipToPage(page, label) {
  await page.getByRole('heading', { level: 1 }).waitFor();
  await page.keyboard.press('Tab');
  await page.locator(':focus', { hasText: label }).waitFor();
  await page.keyboard.press('Enter');
  await page.locator('main:focus').waitFor();
}

/** Jumps to the first that the search box finds, which must be this. */
export async function search(page, words, first) {
  await page.keyboard.press('Control+k');
  await page.getByRole('dialog').locator('input:focus').waitFor();
  await page.keyboard.insertText(words);
  await page.getByRole('dialog').locator('[data-selected]', { hasText: first }).waitFor();
  await page.keyboard.press('Enter');
}
