/** `Object.entries` for a record that has just its declared keys. */
export function entriesOf<Key extends string, Value>(
  record: Partial<Record<Key, Value>>,
): [Key, Value][];
export function entriesOf(record: object): [string, unknown][] {
  return Object.entries(record);
}
