import type { Page } from '../shell/page';

export const staffingPages: Page[] = [];
