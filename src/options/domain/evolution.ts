import { Evolution } from '../../events/domain/evolution.js';
import { schoolEvents } from '../../school/domain/events.js';
import { timetableEvents } from '../../timetable/domain/events.js';
import { optionsEvents } from './events.js';
import type { OptionsState } from './options.js';

export const evolution = new Evolution<OptionsState>([...schoolEvents, ...timetableEvents, ...optionsEvents]);
