// A plan is a stream beside its school's, in which the next year is prepared. It has the school's members and keys.

const ENDING = /-plan-[1-9]\d*$/;

/** A school's plans count from 1, without gaps. */
export const planId = (schoolId: string, number: number): string => `${schoolId}-plan-${number}`;

export const isPlan = (streamId: string): boolean => ENDING.test(streamId);

/** The school that a stream is, or is a plan of. */
export const schoolOf = (streamId: string): string => streamId.replace(ENDING, '');
