import { Alert, Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Editing } from '../history/Editing';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { useSchool } from '../school/school';
import { useMatrix } from './staffing';

const useTexts = defineTexts({
  derive: ['Qualify teachers for what they teach', 'Lehrbefähigungen aus dem Unterricht übernehmen'],
  lacking_one: [
    '{{count}} teacher has no subjects entered, and so is never proposed.',
    'Für {{count}} Lehrkraft sind keine Fächer eingetragen; sie wird daher nie vorgeschlagen.',
  ],
  lacking_other: [
    '{{count}} teachers have no subjects entered, and so are never proposed.',
    'Für {{count}} Lehrkräfte sind keine Fächer eingetragen; sie werden daher nie vorgeschlagen.',
  ],
});

export function QualifyButton(): ReactNode {
  const [label, edit] = [useTexts()('derive'), useEdit()];
  const derive = (): void => void edit(label, '/staffing/qualifications/derive', { body: {} });
  return (
    <Editing>
      <Button size="xs" variant="default" onClick={derive}>
        {label}
      </Button>
    </Editing>
  );
}

/** Most files name no qualifications. */
export function QualifyHint(): ReactNode {
  const [t, { teachers }] = [useTexts(), useSchool()];
  const teaching = new Set(useMatrix().data?.courses.flatMap(({ teacherIds }) => teacherIds));
  const count = teachers.filter(({ id, subjectIds }) => teaching.has(id) && subjectIds.length === 0).length;
  if (count === 0) return null;
  return (
    <Alert role="note" color="yellow" py={6}>
      <Group justify="space-between" gap="xs">
        <Text size="sm">{t('lacking', { count })}</Text>
        <QualifyButton />
      </Group>
    </Alert>
  );
}
