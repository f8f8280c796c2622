import type { SanityClient } from '@sanity/client'
import { getPublishedId } from '@sanity/client/csm'
import { z } from 'zod'
import { optionalText } from '@/tree/trail'
import { TYPE } from '@/type-names'

const SHOWN = 5

/** The redirects with changes that are not published: how many, and the latest few. */
export async function listDrafts(client: SanityClient) {
  const query = '*[_type == $type && _id in path("drafts.**")] | order(_updatedAt desc) {_id, source}'
  const drafts = z
    .array(z.object({ _id: z.string(), source: optionalText }))
    .parse(await client.fetch(query, { type: TYPE.redirect }, { perspective: 'raw' }))
  return {
    total: drafts.length,
    latest: drafts.slice(0, SHOWN).map(({ _id, source }) => ({ id: getPublishedId(_id), source })),
  }
}
