import type { SanityClient } from '@sanity/client'
import { batchesWithin } from '@/bulk/batches'
import { retrying } from '@/bulk/retry'
import { messageOf } from '@/message-of'
import { bulkTransactionId } from '@/bulk-transaction'
import type { ImportPlan } from '@/tree/import/plan-import'
import { TYPE } from '@/type-names'

const BATCH = { items: 1000, bytes: 2_000_000 }

/** These writes can be repeated safely, because they create only what is not there. */
const patiently = (write: () => Promise<unknown>) =>
  retrying({ statuses: [429, 502, 503, 504], pausesMs: [1000, 4000, 15_000] }, write)

interface Job {
  importId: string
  fileName: string
  documents: ImportPlan['documents']
  signal?: AbortSignal
  onProgress: (written: number) => void
}

/** Creates the pages, parents first, and then the import's record, which is what tells the site. */
export async function writeImport(
  client: SanityClient,
  { importId, fileName, documents, signal, onProgress }: Job,
) {
  let created = 0
  try {
    for (const batch of batchesWithin(documents, BATCH)) {
      signal?.throwIfAborted()
      const mutations = batch.map((document) => ({ createIfNotExists: document }))
      await patiently(() =>
        client.mutate(mutations, { transactionId: bulkTransactionId(), returnDocuments: false }),
      )
      created += batch.length
      onProgress(created)
    }
  } catch (error) {
    const cause = messageOf(error)
    throw new Error(
      `Stopped after ${created} of ${documents.length} pages: ${cause}\nRun it again to create the rest.`,
      { cause: error },
    )
  } finally {
    const status = created === documents.length ? 'done' : 'failed'
    // If the content cannot be reached now, the error above says so already.
    const record = patiently(() =>
      client.createOrReplace({ _id: importId, _type: TYPE.import, kind: 'tree', fileName, status, created }),
    )
    await (status === 'done' ? record : record.catch(() => undefined))
  }
}
