// What a planner does with the timetable's grid in a browser.

export const card = (page, lessonId) => page.locator(`[data-lesson="${lessonId}"]`);

export const cell = (page, slotName) => page.locator(`[data-slot="${slotName}"]`);

/** Waits until the lesson is shown at the slot, with no move of it waiting. */
export const seenAt = (page, lessonId, slotName) =>
  card(page, lessonId)
    .locator('[data-where]', { hasText: new RegExp(`(^|, )${slotName}$`) })
    .waitFor({ state: 'attached' });

/** Holds a lesson over a slot with the mouse. In the overview, it goes `alongRow`. Returns how to let go. */
export async function hold(page, lessonId, slotName, { alongRow = false } = {}) {
  await card(page, lessonId).hover({ position: { x: 12, y: 12 } });
  const [from, to] = [await card(page, lessonId).boundingBox(), await cell(page, slotName).boundingBox()];
  await page.mouse.down();
  await page.mouse.move(from.x + 22, from.y + 22, { steps: 2 });
  await page.mouse.move(to.x + 20, (alongRow ? from.y : to.y) + 14, { steps: 4 });
  await cell(page, slotName).and(page.locator('[data-over]')).waitFor();
  return async () => {
    await page.mouse.up();
    // The drag-and-drop library swallows clicks for 50 ms after a drop. The page's timers keep their order.
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 50)));
  };
}

export const drag = async (page, lessonId, slotName) => (await hold(page, lessonId, slotName))();

/** Drops a lesson on a slot once that is marked as blocked. */
export async function dropOnTaken(page, lessonId, slotName) {
  const letGo = await hold(page, lessonId, slotName);
  await cell(page, slotName).and(page.locator('[data-verdict=blocked]')).waitFor();
  await letGo();
}
