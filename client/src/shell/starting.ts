import { useLocalStorage } from '@mantine/hooks';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { useMembership } from './membership';

interface Start {
  /** Null while it is not known. */
  starting: boolean | null;
  timetables: Dto['TimetableDto'][] | undefined;
  /** For a school that plans by date, and so never publishes a weekly timetable. */
  skip: () => void;
}

/** For its planners, a school is starting until it has published a timetable. */
export function useStarting(): Start {
  const { id, may } = useMembership();
  const [skipped, setSkipped] = useLocalStorage({
    key: `belfry.started.${id}`,
    defaultValue: false,
    getInitialValueInEffect: false,
  });
  const plans = may('school.edit');
  const { data, error } = useRead('/timetables', plans ? {} : null, {
    watch: ['timetable', 'publication'],
    keep: true,
  });
  return {
    starting: !plans || skipped || error ? false : (data?.every(({ published }) => !published) ?? null),
    timetables: data,
    skip: () => setSkipped(true),
  };
}
