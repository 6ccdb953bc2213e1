import type { Page } from '../shell/page';

export const collegePages: Page[] = [];
