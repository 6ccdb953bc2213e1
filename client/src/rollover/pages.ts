import type { Page } from '../shell/page';

export const rolloverPages: Page[] = [];
