import type { Page } from '../shell/page';

export const examsPages: Page[] = [];
