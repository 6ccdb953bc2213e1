import { useLocalStorage } from '@mantine/hooks';

/** Whether no edit may break a hard rule, not even by force. It holds for all timetables in this browser. */
export function useStrict(): [boolean, (strict: boolean) => void] {
  const [strict, setStrict] = useLocalStorage({ key: 'belfry.strict', defaultValue: false });
  return [strict, setStrict];
}

/** For an edit's body. One that says outright that it is not forced is refused without the offer to force it. */
export const unforcedIf = (strict: boolean): { force?: false } => (strict ? { force: false } : {});
