import type { Page } from '../shell/page';

export const bookingsPages: Page[] = [];
