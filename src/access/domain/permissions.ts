const DISPLAY = ['display.read'] as const;
const VIEWER = [...DISPLAY, 'timetable.read', 'notes.read'] as const;
const TEACHER = [
  ...VIEWER,
  'overtime.read',
  'cover.confirm',
  'absence.report',
  'exams.read',
  'exams.book',
  'duties.read',
  'bookings.read',
  'rooms.book',
] as const;
const PLANNER = [
  ...TEACHER,
  'school.edit',
  'school.import',
  'drafts.read',
  'timetable.edit',
  'solver.run',
  'cover.read',
  'cover.edit',
  'overtime.readAll',
  'history.read',
  'history.revert',
  'notes.edit',
  'school.export',
  'statistics.read',
  'overtime.edit',
  'publishing.manage',
  'presence.share',
  'exams.edit',
  'duties.edit',
  'bookings.edit',
  'meetings.edit',
  'staffing.read',
  'staffing.edit',
  'pupils.read',
  'pupils.edit',
  'options.edit',
  'semester.edit',
  'college.read',
  'college.edit',
  'year.advance',
] as const;
export const PERMISSIONS = [...PLANNER, 'access.manage', 'privacy.manage'] as const;

/** Named resource.action, and held within one school. */
export type Permission = (typeof PERMISSIONS)[number];

export const MEMBER_ROLES = ['admin', 'planner', 'teacher', 'viewer'] as const;
export const TOKEN_ROLES = ['planner', 'viewer', 'display'] as const;
export type MemberRole = (typeof MEMBER_ROLES)[number];
export type TokenRole = (typeof TOKEN_ROLES)[number];
export type Role = MemberRole | TokenRole;
export const ROLES = [...MEMBER_ROLES, 'display'] as const;

export const PERMISSIONS_OF: Record<Role, readonly Permission[]> = {
  admin: PERMISSIONS,
  planner: PLANNER,
  teacher: TEACHER,
  viewer: VIEWER,
  display: DISPLAY,
};

/** All that can be done in next year's plan, by those who may take the school into a new year. */
export const IN_A_PLAN: readonly Permission[] = [
  'timetable.read',
  'drafts.read',
  'timetable.edit',
  'solver.run',
  'school.edit',
  'school.import',
  'school.export',
  'staffing.read',
  'staffing.edit',
  'pupils.read',
  'pupils.edit',
  'options.edit',
  'notes.read',
  'notes.edit',
  'presence.share',
  'history.read',
  'history.revert',
];

/** What someone is within one school. */
export interface Grant {
  role: Role;
  /** The teacher whose own figures they may see. */
  teacherId: string | null;
  inPlan?: true;
}

export const permits = (grant: Grant | null, permission: Permission): boolean =>
  grant !== null &&
  PERMISSIONS_OF[grant.role].includes(permission) &&
  (!grant.inPlan || IN_A_PLAN.includes(permission));
