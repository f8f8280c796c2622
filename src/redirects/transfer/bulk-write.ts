import type { Mutation, SanityClient } from '@sanity/client'
import { batchesWithin } from '@/bulk/batches'
import { pause, retrying } from '@/bulk/retry'
import { bulkTransactionId } from '@/bulk-transaction'
import { TYPE } from '@/type-names'
import type { Fetch } from '@/tree/trail'

/** The hosted API takes 4 MB in a request, and 25 requests a second. */
const BATCH = { items: 1000, bytes: 1_500_000 }
const MIN_REQUEST_MS = 50
const WHEN_TURNED_AWAY = { statuses: [429, 503], pausesMs: [500, 1000, 2000, 4000, 8000] }

export const publishedFetch =
  (client: SanityClient): Fetch =>
  (query, params) =>
    client.fetch(query, params, { perspective: 'published' })

export const batchesOf = <Item>(items: readonly Item[]) => batchesWithin(items, BATCH)

export { statusCodeOf } from '@/bulk/retry'

/** One transaction that the webhook skips. */
export async function commitQuietly(client: SanityClient, mutations: Mutation[]): Promise<void> {
  const options = { transactionId: bulkTransactionId(), returnDocuments: false, returnFirst: false } as const
  await retrying(WHEN_TURNED_AWAY, () =>
    Promise.all([client.mutate(mutations, options), pause(MIN_REQUEST_MS)]),
  )
}

/** A deletion has no revision to mark, so the webhook knows a quiet one by the document's `importId`. */
export const deletionMark = (importId: string) => `undo-${importId}`

export async function deleteQuietly(
  client: SanityClient,
  ids: readonly string[],
  importId = 'edit',
): Promise<void> {
  const set = { importId: deletionMark(importId) }
  await commitQuietly(
    client,
    ids.map((id) => ({ patch: { id, set } })),
  )
  await commitQuietly(
    client,
    ids.map((id) => ({ delete: { id } })),
  )
}

/** Tells the site, through the webhook, that quiet writes took place. `pinned` asks for a deploy. */
export const announce = (client: SanityClient, { pinned }: { pinned: boolean }) =>
  client.createOrReplace({
    _id: 'redirects-bulk-edit',
    _type: TYPE.import,
    kind: 'edit',
    pinned,
    at: new Date().toISOString(),
  })
