import type { ReactNode } from 'react';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { useAddress } from '../ui/address';
import { TargetTable } from '../ui/TargetTable';
import { useWishText } from './duties';

const useTexts = defineTexts({
  title: ['Minutes a week', 'Minuten je Woche'],
  duties: ['Duties', 'Aufsichten'],
  unmet: ['Not met', 'Nicht erfüllt'],
});

/** Choosing a teacher marks their duties in the roster. */
export function Loads({ board: { loads, posts } }: { board: Dto['RosterBoardDto'] }): ReactNode {
  const t = useTexts();
  const wishText = useWishText(posts.map(({ placeId, place }) => ({ id: placeId, name: place })));
  const [address, go] = useAddress();
  const unmet = ({ unmet }: Dto['DutyLoadDto']): string => unmet.map(wishText).join('; ');
  return (
    <TargetTable
      title={t('title')}
      rows={loads
        .filter(({ target, duties, unmet }) => target + duties + unmet.length > 0)
        .map((load) => ({ ...load, assigned: load.minutes }))}
      more={[
        { title: t('duties'), value: ({ duties }) => duties },
        ...(loads.some(unmet) ? [{ title: t('unmet'), value: unmet }] : []),
      ]}
      onOpen={({ teacherId }) => go({ teacher: address('teacher') === teacherId ? null : teacherId })}
    />
  );
}
