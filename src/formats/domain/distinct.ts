/** Numbers the names that occur more than once. */
export function distinct(names: string[], taken = new Set<string>()): string[] {
  const tried = new Map<string, number>();
  return names.map((name) => {
    const stem = name || '–';
    let [free, number] = [stem, tried.get(stem) ?? 1];
    while (taken.has(free)) free = `${stem} (${++number})`;
    tried.set(stem, number);
    taken.add(free);
    return free;
  });
}
