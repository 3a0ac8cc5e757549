/** Adds to a list that is only created when it is first needed. */
export function appended<T>(list: T[] | undefined = [], item: T): T[] {
  list.push(item);
  return list;
}
