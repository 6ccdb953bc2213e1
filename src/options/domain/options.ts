import { emptyTimetableState, type TimetableState } from '../../timetable/domain/timetable.js';

export type OptionsState = TimetableState;

export const emptyOptionsState = (): OptionsState => ({ ...emptyTimetableState() });
