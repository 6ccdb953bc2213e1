import type { Page } from '../shell/page';

export const optionsPages: Page[] = [];
