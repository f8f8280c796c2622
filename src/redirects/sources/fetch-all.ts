import { z } from 'zod'
import { allById } from '@/bulk/pages-by-id'
import type { Fetch } from '@/tree/trail'

const row = z.looseObject({ _id: z.string() })

/** A document as it is stored: anything can be in any field. */
export type StoredDocument = z.infer<typeof row>

/** Every document that passes a filter, with its fields unchecked. */
export const fetchAll = (
  fetch: Fetch,
  query: { filter: string; fields: string; params: Record<string, unknown> },
  onProgress?: (count: number) => void,
): Promise<StoredDocument[]> => allById(fetch, { ...query, row }, onProgress)
