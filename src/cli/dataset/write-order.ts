import { batchesWithin } from '@/bulk/batches'
import { isString, strongTargets } from '@/lake/document'

import { type DatasetDocument, rewriteObjects } from './documents'

const BATCH = { items: 500, bytes: 2_000_000 }

/** Splits documents into transactions that stay under the API's size limit. */
export const inBatches = (documents: DatasetDocument[]) => [...batchesWithin(documents, BATCH)]

/** Each document after those it refers to, cycles apart. It keeps its own stack, for chains of any length. */
function targetsFirst(documents: DatasetDocument[]) {
  const unvisited = new Map(documents.map((document) => [document._id, document]))
  const ordered: DatasetDocument[] = []
  const stack: Array<{ document: DatasetDocument; targets: string[] }> = []
  function enter(id: string) {
    const document = unvisited.get(id)
    if (document && unvisited.delete(id)) stack.push({ document, targets: strongTargets(document) })
  }
  for (const { _id } of documents) {
    enter(_id)
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const target = top.targets.pop()
      if (target !== undefined) enter(target)
      else ordered.push(...stack.splice(-1).map(({ document }) => document))
    }
  }
  return ordered
}

/**
 * Batches that can be created in order, or deleted in reverse, with no strong reference left dangling.
 * Where a cycle spans batches, a document is there with weak references, and in `weakened` as it should be.
 */
export function planWrites(documents: DatasetDocument[]) {
  const unwritten = new Set(documents.map(({ _id }) => _id))
  const weakened: Array<{ original: DatasetDocument; standIn: DatasetDocument }> = []

  const batches = inBatches(targetsFirst(documents)).map((batch) => {
    for (const { _id } of batch) unwritten.delete(_id)
    return batch.map((original) => {
      if (!strongTargets(original).some((id) => unwritten.has(id))) return original
      const standIn = rewriteObjects(original, (object) =>
        isString(object._ref) && unwritten.has(object._ref) ? { ...object, _weak: true } : object,
      )
      weakened.push({ original, standIn })
      return standIn
    })
  })
  return { batches, weakened }
}
