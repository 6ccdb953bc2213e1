import type { Page } from '../shell/page';

export const meetingsPages: Page[] = [];
