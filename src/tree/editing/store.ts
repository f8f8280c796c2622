import type { Mutation, SanityClient } from '@sanity/client'
import { z } from 'zod'
import { retrying, statusCodeOf } from '@/bulk/retry'
import type { Fetch } from '../trail'

/** The content, as the code that changes the tree sees it: one reader for each perspective, and a writer. */
export interface TreeStore {
  raw: Fetch
  published: Fetch
  drafts: Fetch
  /** Writes one transaction, and resolves once queries can see it. */
  commit: (mutations: Mutation[]) => Promise<unknown>
}

export function storeOf(client: SanityClient): TreeStore {
  const reader =
    (perspective: 'raw' | 'published' | 'drafts'): Fetch =>
    (query, params) =>
      client.fetch(query, params, { perspective, useCdn: false })
  return {
    raw: reader('raw'),
    published: reader('published'),
    drafts: reader('drafts'),
    commit: (mutations) =>
      client.mutate(mutations, { visibility: 'sync', returnDocuments: false }).catch(explainSize),
  }
}

/** A change that the tree's rules do not allow. Its message is written for an editor. */
export class Refusal extends Error {}

/** Few enough pages can still be too large: unpublishing writes each one again, whole. */
function explainSize(error: unknown): never {
  if (statusCodeOf(error) !== 413) throw error
  throw new Refusal(
    'This is over the 4 MB that one change can hold, so it was not made. Take fewer pages at a time.',
  )
}

/** A document was not as it had been read. Queries can lag behind a commit, so each attempt waits a little longer. */
const ON_CONFLICT = { statuses: [404, 409], pausesMs: [50, 300, 1000] }

/** Runs a change that reads, checks and commits, and starts it afresh if someone else wrote in between. */
export const withRetries = <Result>(change: () => Promise<Result>) => retrying(ON_CONFLICT, change)

/** Fails its transaction if the document has changed. Only a patch can carry a revision, so this one is empty. */
export const guard = ({ _id, _rev }: { _id: string; _rev: string }): Mutation => ({
  patch: { id: _id, ifRevisionID: _rev, unset: ['_revisionGuard'] },
})

export function chunksOf<Item>(items: readonly Item[], size: number): Item[][] {
  const length = Math.ceil(items.length / size)
  return Array.from({ length }, (_, index) => items.slice(index * size, (index + 1) * size))
}

const IDS_PER_QUERY = 2000

/** Runs a query that takes `$ids` and returns a list, over any number of ids. */
export async function fetchByIds<Row>(
  fetch: Fetch,
  query: string,
  { ids, ...params }: { ids: readonly string[] } & Record<string, unknown>,
  rowSchema: z.ZodType<Row>,
): Promise<Row[]> {
  const pages: Row[][] = []
  for (const chunk of chunksOf(ids, IDS_PER_QUERY)) {
    pages.push(z.array(rowSchema).parse(await fetch(query, { ...params, ids: chunk })))
  }
  return pages.flat()
}
