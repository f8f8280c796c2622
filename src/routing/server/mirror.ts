import { z } from 'zod'
import { pagesById } from '@/bulk/pages-by-id'
import { MAX_AGE_SECONDS } from '@/content/tags'
import type { Fetch } from '@/tree/trail'

/** Queries can lag behind commits, so each look at what changed starts a little before the last one. */
const OVERLAP_MS = 10_000

const row = z.looseObject({ _id: z.string(), _rev: z.string() })
const censusSchema = z.object({ now: z.string().transform(Date.parse), total: z.number() })

export type MirroredDocument = z.infer<typeof row>

interface Mirrored {
  filter: string
  /** A projection body that includes `_id`. */
  fields: string
  params?: Record<string, unknown>
  batchSize?: number
  /** Told of each document that is new or changed, and with undefined of each that is gone. */
  onChange: (id: string, document: MirroredDocument | undefined) => void
}

/**
 * Follows the documents that match a filter. The returned function catches up, and after its first call it
 * reads only what changed: one edit among 100,000 documents transfers one document.
 */
export function mirror(fetch: Fetch, { filter, fields, params, batchSize = 10_000, onChange }: Mirrored) {
  const revisions = new Map<string, string>()
  let syncedAt = 0
  let comparedAt = 0

  async function* readAll(condition: string, projection: string, values: Record<string, unknown> = {}) {
    const selection = { filter: filter + condition, fields: `_rev, ${projection}`, row, pageSize: batchSize }
    for await (const page of pagesById(fetch, { ...selection, params: { ...params, ...values } })) yield* page
  }

  async function load(condition: string, values?: Record<string, unknown>) {
    for await (const document of readAll(condition, fields, values)) {
      if (revisions.get(document._id) !== document._rev) onChange(document._id, document)
      revisions.set(document._id, document._rev)
    }
  }

  /** Finds every difference, at the price of listing all revisions. */
  async function compare() {
    if (revisions.size === 0) return load('')
    const gone = new Set(revisions.keys())
    const changed: string[] = []
    for await (const { _id, _rev } of readAll('', '_id')) {
      gone.delete(_id)
      if (revisions.get(_id) !== _rev) changed.push(_id)
    }
    for (const id of gone) {
      revisions.delete(id)
      onChange(id, undefined)
    }
    if (changed.length > batchSize) await load('')
    else if (changed.length > 0) await load(' && _id in $changed', { changed })
  }

  return async (): Promise<void> => {
    const census = await fetch(`{"now": now(), "total": count(*[${filter}])}`, { ...params })
    const { now, total } = censusSchema.parse(census)
    // Going by time is quick, but a deletion has no timestamp and a restored document has an old one.
    const goesByTime = total > batchSize && now - comparedAt < MAX_AGE_SECONDS * 1000
    if (goesByTime)
      await load(' && _updatedAt >= $since', { since: new Date(syncedAt - OVERLAP_MS).toISOString() })
    if (!goesByTime || revisions.size !== total) {
      await compare()
      comparedAt = now
    }
    syncedAt = now
  }
}
