import { Button, Text } from '@mantine/core';
import { useInfiniteQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useMembership } from '../shell/membership';
import { Loaded } from '../ui/Loaded';
import { readHistory, type Filter } from './entries';
import { EntryList } from './EntryList';

const useTexts = defineTexts({
  older: ['Show older changes', 'Ältere Änderungen zeigen'],
  none: ['No changes yet.', 'Noch keine Änderungen.'],
  noMatch: ['No change matches these filters.', 'Keine Änderung passt zu diesen Filtern.'],
});

interface Props {
  /** Such as `lesson:ID`. */
  topic?: string;
  filter?: Filter;
  revertible?: boolean;
}

/** The history of one thing, or of the whole school. */
export function Timeline({ topic, filter: given, revertible }: Props): ReactNode {
  const t = useTexts();
  const { id } = useMembership();
  const filter = { topic, ...given };
  const query = useInfiniteQuery({
    queryKey: [id, 'history', filter, useLanguage()],
    queryFn: ({ pageParam }) => readHistory(id, { ...filter, before: pageParam || undefined }),
    initialPageParam: 0,
    getNextPageParam: ({ next }) => next,
    select: ({ pages }) => pages.flatMap(({ entries }) => entries),
  });
  return (
    <Loaded query={query}>
      {(entries) => (
        <div>
          {entries.length === 0 && <Text size="sm">{t(given ? 'noMatch' : 'none')}</Text>}
          <EntryList entries={entries} filter={filter} revertible={revertible} />
          {query.hasNextPage && (
            <Button
              variant="subtle"
              size="xs"
              loading={query.isFetchingNextPage}
              onClick={() => void query.fetchNextPage()}
            >
              {t('older')}
            </Button>
          )}
        </div>
      )}
    </Loaded>
  );
}
