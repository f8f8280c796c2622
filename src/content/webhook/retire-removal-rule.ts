import type { SanityClient } from '@sanity/client'
import { removalRuleId } from '@/redirects/new-redirect'
import { storeOf } from '@/tree/editing/store'
import { hasMoved } from '@/tree/former-place'
import { isNodeType } from '@/tree/node-types'
import { fetchTrails } from '@/tree/trail'
import type { Change } from './definition'

/** A rule that someone has forced is meant to beat the page. A pattern yields to moves anyway. */
const IN_THE_WAY = '*[_id == $id && match == "exact" && isEnabled != false && force != true][0]._id'

/**
 * Removing a page can leave a redirect at its URL. When a page arrives there, this switches that redirect off.
 * It would lie hidden until the page next moved, and then beat the record of the move.
 */
export async function retireRemovalRule(client: SanityClient, { before, after }: Change): Promise<void> {
  if (!after || !isNodeType(after._type) || (before && !hasMoved(before, after))) return
  const fetch = storeOf(client).published
  const path = (await fetchTrails(fetch, [after._id])).get(after._id)?.path
  const id = path && removalRuleId(path)
  if (id && (await fetch(IN_THE_WAY, { id }))) await client.patch(id).set({ isEnabled: false }).commit()
}
