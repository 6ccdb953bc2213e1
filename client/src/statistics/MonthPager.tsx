import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { addMonths } from '../../../src/school/domain/months';
import { monthName } from '../i18n/formats';
import { useLanguage } from '../i18n/language';
import { useAddress } from '../ui/address';
import { Pager } from '../ui/Pager';
import { useMonth } from './month';

/** Steps through the month in the page's address. */
export function MonthPager(): ReactNode {
  const [month, language, [, go]] = [useMonth(), useLanguage(), useAddress()];
  return (
    <Pager onStep={(step) => go({ month: addMonths(month, step) })}>
      <Text w={150} ta="center" fw={600}>
        {monthName(month, language)}
      </Text>
    </Pager>
  );
}
