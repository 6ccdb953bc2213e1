// Imports point one way. docs/architecture.md explains the layers.

/** A feature's domain may import only from the domains of those before it. */
const LAYERS = [
  'events',
  'school',
  'timetable',
  'bookings',
  'duties',
  'substitution',
  'statistics',
  'options',
  'exams',
  'meetings',
  'staffing',
  'semester',
  'college',
  'rollover',
];

const anyOf = (names) => `(${names.join('|')})`;
const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    forbid('no-cycles', {}, { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
    forbid('all-imports-resolve', {}, { couldNotResolve: true }),
    forbid('events-know-no-feature', { path: '^src/events/' }, { path: '^src/', pathNot: '^src/events/' }),
    ...LAYERS.map((layer, index) =>
      forbid(
        `${layer}-imports-downwards`,
        { path: `^src/${layer}/domain/` },
        { path: '^src/', pathNot: `^src/${anyOf(LAYERS.slice(0, index + 1))}/domain/` },
      ),
    ),
    forbid(
      'features-do-not-know-the-outside',
      { path: `^src/${anyOf(LAYERS)}/` },
      { path: `^src/${anyOf(['live', 'publishing', 'formats', 'cli', 'server', 'demo'])}/` },
    ),
    forbid(
      'domain-imports-only-domain',
      { path: '^src/[^/]+/domain/' },
      { path: '^src/', pathNot: '/domain/' },
    ),
    forbid('domain-does-no-io', { path: '^src/[^/]+/domain/' }, { dependencyTypes: ['core'] }),
    forbid('domain-and-solver-know-no-nest', { path: '^src/([^/]+/domain|solver)/' }, { path: '@nestjs' }),
    forbid(
      'solver-knows-no-storage',
      { path: '^src/solver/' },
      { path: '^src/', pathNot: '^src/solver/|/domain/|^src/events/ids\\.ts$' },
    ),
    forbid('client-imports-only-domain', { path: '^client/' }, { path: '^src/', pathNot: '/domain/' }),
  ],
  options: {
    exclude: '\\.test\\.ts$',
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default', 'types'],
    },
  },
};
