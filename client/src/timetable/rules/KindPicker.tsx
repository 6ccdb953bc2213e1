import { Select, Text, type ComboboxParsedItemGroup } from '@mantine/core';
import type { ReactNode } from 'react';
import { groupBy } from '../../../../src/events/domain/collections';
import type { Dto } from '../../api/types';
import { defineTexts } from '../../i18n/texts';
import { folded } from '../../school/tables/columns';

type Kind = Dto['RuleKindDto'];

const useTexts = defineTexts({
  kind: ['Kind of rule', 'Regelart'],
  search: [
    'Search: lunch, free day, double, cover…',
    'Suchen: Mittag, freier Tag, Doppelstunde, Vertretung…',
  ],
  nothing: ['No kind of rule has these words.', 'Keine Regelart enthält diese Wörter.'],
});

export const hasWords = (sentence: string, search: string): boolean =>
  folded(search)
    .split(/\s+/)
    .every((word) => folded(sentence).includes(word));

const byTopic = (kinds: Kind[]): ComboboxParsedItemGroup[] =>
  [...groupBy(kinds, ({ topic }) => [topic])].map(([group, own]) => ({
    group,
    items: own.map(({ name, title }) => ({ value: name, label: title })),
  }));

interface Props {
  kinds: Kind[];
  value: Kind | undefined;
  readOnly: boolean;
  onChange: (kind: Kind) => void;
}

/** The catalogue by topic, each kind with an example. The search reads all three. */
export function KindPicker({ kinds, value, readOnly, onChange }: Props): ReactNode {
  const t = useTexts();
  const named = (name: string): Kind => kinds.find((kind) => kind.name === name)!;
  return (
    <Select
      label={t('kind')}
      placeholder={t('search')}
      nothingFoundMessage={t('nothing')}
      searchable
      required
      readOnly={readOnly}
      data-autofocus
      maxDropdownHeight="60vh"
      data={byTopic(kinds)}
      filter={({ search }) =>
        byTopic(
          kinds.filter(({ name, title, topic, example }) =>
            hasWords(`${title} ${example} ${topic} ${name}`, search),
          ),
        )
      }
      renderOption={({ option }) => (
        <div>
          <Text size="sm">{option.label}</Text>
          <Text size="xs" opacity={0.75}>
            {named(option.value).example}
          </Text>
        </div>
      )}
      value={value?.name ?? null}
      onChange={(name) => name && onChange(named(name))}
    />
  );
}
