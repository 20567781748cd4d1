import { useState } from "react";

/** `items` itself, or the array of an earlier render if it has the same items. */
export function useStableArray<T>(items: readonly T[]): readonly T[] {
  const [stable, setStable] = useState(items);
  if (stable.length === items.length && stable.every((item, index) => item === items[index])) return stable;
  setStable(items);
  return items;
}
