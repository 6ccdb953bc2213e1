import { Stack, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { defineTexts } from '../i18n/texts';
import { Members } from './Members';
import { Rights } from './Rights';
import { Tokens } from './Tokens';

const useTexts = defineTexts({ title: ['Access', 'Zugänge'] });

export default function AccessPage(): ReactNode {
  const t = useTexts();
  return (
    <Stack maw={980}>
      <Title>{t('title')}</Title>
      <Members />
      <Tokens />
      <Rights />
    </Stack>
  );
}
