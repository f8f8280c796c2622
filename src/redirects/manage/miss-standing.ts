import { encodePath } from '@/tree/paths'
import { WHY_SKIPPED } from '../analysis/explain'
import type { RoutingSource } from '../hop'
import { traceRequest } from '../resolve'
import type { SiteContext } from '../rule'
import { decodeLeniently } from '../url'

/**
 * Why a path in the 404 log needs no new redirect, if so. A second one would be a duplicate, and would take the
 * place of a campaign that has yet to start.
 */
export async function standingOfMiss(path: string, source: RoutingSource, { siteHost }: SiteContext) {
  const request = { host: siteHost, pathname: encodePath(path), search: '', now: Date.now() }
  const { outcome, steps } = await traceRequest(request, source)
  const [first] = steps
  const taken = first && 'rule' in first.hop ? first.hop.rule : undefined
  const documentId = taken?.oldPathOf ?? taken?.id
  if (outcome.kind === 'page') return { text: 'A page is here now.', documentId: outcome.place.nodeId }
  if (outcome.kind === 'gone') return { text: 'Marked as gone now.', documentId }
  if (outcome.kind === 'redirect')
    return { text: `Redirects to ${decodeLeniently(outcome.location)} now.`, documentId }

  const idle = first?.skipped.find(
    ({ rule }) => rule.match === 'exact' && !rule.host && rule.query.length === 0,
  )
  return (
    idle && {
      text: `It has a redirect, but ${WHY_SKIPPED[idle.reason]}.`,
      documentId: idle.rule.oldPathOf ?? idle.rule.id,
    }
  )
}
