import { Anchor, NativeSelect } from '@mantine/core';
import { IconAlertTriangleFilled } from '@tabler/icons-react';
import { useMemo, type CSSProperties, type ReactNode } from 'react';
import { naturally, sum } from '../../../src/events/domain/collections';
import type { Board } from '../../../src/semester/domain/board';
import { LOAD_TYPES, loadsOf, type Groups, type Load } from '../../../src/semester/domain/load';
import { numberText } from '../i18n/formats';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { byId, useSchool } from '../school/school';
import { useAddress } from '../ui/address';
import classes from './board.module.css';

const MOST_NAMED = 3;

const useTexts = defineTexts({
  watch: ['Load of', 'Belastung von'],
  groups: ['Groups', 'Gruppen'],
  teachers: ['Teachers', 'Lehrkräfte'],
  total: ['{{hours}} h on the board', '{{hours}} h verplant'],
  over: ['Above the limit', 'Über der Höchstzahl'],
});

export function useGroups(): Groups {
  const { groups } = useSchool();
  return useMemo(() => ({ groups: byId(groups) }), [groups]);
}

/** The weekly hours of the group or teacher who is being watched, and all who have too many. */
export function LoadRows({ board }: { board: Board }): ReactNode {
  const t = useTexts();
  const [language, school, groups] = [useLanguage(), useSchool(), useGroups()];
  const [address, go] = useAddress();
  const codes = { groups: groups.groups, teachers: byId(school.teachers) };
  const codeOf = ({ type, id }: Load): string => codes[type].get(id)?.code ?? '';
  const loads = loadsOf(groups, board).sort(
    (a, b) => a.type.localeCompare(b.type) || naturally(codeOf(a), codeOf(b)),
  );
  const watched = loads.find(({ id }) => id === address('watch')) ?? loads[0];
  if (!watched) return null;
  const choices = LOAD_TYPES.map((type) => ({
    group: t(type),
    items: loads
      .filter((load) => load.type === type)
      .map((load) => ({ value: load.id, label: codeOf(load) })),
  }));
  return (
    <tfoot>
      {loads.some(({ over }) => over.length > 0) && (
        <tr>
          <th scope="row">{t('over')}</th>
          <td />
          {watched.hours.map((_, week) => {
            const over = loads.filter((load) => load.over.includes(week));
            return (
              <td key={week}>
                {over.slice(0, MOST_NAMED).map((load) => (
                  <Anchor
                    key={load.id}
                    component="button"
                    inherit
                    c="red.9"
                    mx={2}
                    onClick={() => go({ watch: load.id })}
                  >
                    {codeOf(load)}
                  </Anchor>
                ))}
                {over.length > MOST_NAMED && (
                  <span title={over.map(codeOf).join(', ')}>+{over.length - MOST_NAMED}</span>
                )}
              </td>
            );
          })}
        </tr>
      )}
      <tr>
        <th scope="row">
          <NativeSelect
            size="xs"
            label={t('watch')}
            data={choices}
            value={watched.id}
            onChange={({ target }) => go({ watch: target.value })}
          />
        </th>
        <td>{t('total', { hours: numberText(sum(watched.hours, Number), language) })}</td>
        {watched.hours.map((hours, week) => {
          const [limit, over] = [watched.limits[week]!, watched.over.includes(week)];
          return (
            <td
              key={week}
              className={classes['load']}
              style={{ '--share': `${Math.min(100, (100 * hours) / (limit || 1))}%` } as CSSProperties}
              data-load={week + 1}
              data-above={over || undefined}
            >
              {over && <IconAlertTriangleFilled size={12} title={t('over')} />}
              <b>{numberText(hours, language)}</b> / {numberText(limit, language)}
            </td>
          );
        })}
      </tr>
    </tfoot>
  );
}
