import type { Page } from '../shell/page';

export const dutiesPages: Page[] = [];
