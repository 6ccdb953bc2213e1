import type { Page } from '../shell/page';

export const semesterPages: Page[] = [];
