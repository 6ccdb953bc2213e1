import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { TOPICS } from './catalogue.js';
import { BREACHES, exampleOf } from './labels.js';

const MANUAL = fileURLToPath(new URL('../../../../docs/rules.md', import.meta.url));

const rowOf = (kind) =>
  `| \`${kind.name}\` | ${exampleOf(kind, 10).en} | ${Object.keys(kind.params).join(', ')} | ${BREACHES[kind.breach].en} |`;

const tableOf = ({ title, kinds }) =>
  [
    `### ${title.en}`,
    '',
    '| Kind | For example | Parameters | The weight counts for |',
    '| --- | --- | --- | --- |',
    ...kinds.map(rowOf),
  ].join('\n');

test('docs/rules.md lists the catalogue as it is; running this file with --update brings it up to date', async () => {
  const [before, , after] = readFileSync(MANUAL, 'utf8').split(
    /(?<=<!-- catalogue -->)|(?=<!-- \/catalogue -->)/,
  );
  await expect([before, ...TOPICS.map(tableOf), after].join('\n\n')).toMatchFileSnapshot(MANUAL);
});
