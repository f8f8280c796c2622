const encoder = new TextEncoder()

/** Splits items, in order, by their number and their size as JSON. One that is too large goes alone. */
export function* batchesWithin<Item>(
  items: readonly Item[],
  limit: { items: number; bytes: number },
): Generator<Item[]> {
  let batch: Item[] = []
  let bytes = 0
  for (const item of items) {
    const size = encoder.encode(JSON.stringify(item)).length
    if (batch.length === limit.items || (batch.length > 0 && bytes + size > limit.bytes)) {
      yield batch
      batch = []
      bytes = 0
    }
    batch.push(item)
    bytes += size
  }
  if (batch.length > 0) yield batch
}
