import '@mantine/spotlight/styles.css';
import { Button, Kbd, Text } from '@mantine/core';
import { Spotlight, spotlight } from '@mantine/spotlight';
import { IconSearch } from '@tabler/icons-react';
import { useMemo, useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useSchool } from '../school/school';
import { destinationsOf } from './destinations';
import classes from './frame.module.css';
import { matching } from './matching';
import { useMembership } from './membership';
import type { Page } from './page';

const MOST_SHOWN = 10;

const useTexts = defineTexts({
  search: ['Search', 'Suchen'],
  prompt: ['A teacher, class, room or action', 'Lehrkraft, Klasse, Raum oder Aufgabe'],
  nothing: ['Nothing is called that.', 'Dazu wurde nichts gefunden.'],
  key: ['Ctrl K', 'Strg K'],
});

export function Search({ pages }: { pages: Page[] }): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const school = useSchool();
  const navigate = useNavigate();
  const { pathTo } = useMembership();
  const [query, setQuery] = useState('');
  const all = useMemo(() => destinationsOf(pages, school, language), [pages, school, language]);
  const actions = matching(all, query)
    .slice(0, MOST_SHOWN)
    .map(({ label, within, path, icon: Icon }) => ({
      id: `${path} ${label}`,
      label,
      leftSection: <Icon size={18} />,
      rightSection: <Text size="xs">{within}</Text>,
      onClick: () => void navigate(pathTo(path)),
    }));
  return (
    <>
      <Button
        variant="default"
        size="compact-sm"
        fw={400}
        leftSection={<IconSearch size={16} />}
        onClick={spotlight.open}
      >
        <span className={classes['word']}>{t('search')}</span>
        <Kbd size="xs" ml="xs" visibleFrom="sm" aria-hidden>
          {t('key')}
        </Kbd>
      </Button>
      <Spotlight
        actions={actions}
        filter={(_, found) => found}
        query={query}
        onQueryChange={setQuery}
        tagsToIgnore={[]}
        nothingFound={t('nothing')}
        searchProps={{
          placeholder: t('prompt'),
          'aria-label': t('prompt'),
          leftSection: <IconSearch size={18} />,
        }}
      />
    </>
  );
}
