import type { Mutation } from '@sanity/client'
import { getDraftId, getPublishedId } from '@sanity/client/csm'
import { z } from 'zod'
import { formerPlaceOf } from '../former-place'
import { quoted } from '../parent-rules'
import { fetchTrails, languageOf, optionalText } from '../trail'
import { fetchDescendants } from './descendants'
import { fetchSiblings } from './siblings'
import { Refusal, guard, withRetries, type TreeStore } from './store'
import {
  documentsOf,
  fetchSeats,
  fetchWhole,
  mapReferences,
  referenceTo,
  type NodeDocument,
  type VersionsById,
} from './versions'

export type Removal = 'delete' | 'unpublish'

/** The nodes removed in one go. More might not fit in one transaction. */
export const MAX_REMOVED = 500

const REFERRERS = `*[references($ids) && !(_id in $own) && !(parent._ref in $ids)][0...50]`
const referrerSchema = z.looseObject({
  _id: z.string(),
  _type: z.string(),
  title: optionalText,
  name: optionalText,
})

/** Other documents that hold a strong reference to any of these nodes, which stops its removal. Children are left out. */
async function fetchReferrers(store: TreeStore, ids: readonly string[]) {
  const own = ids.flatMap((id) => [id, getDraftId(id)])
  const documents = z.array(referrerSchema).parse(await store.raw(REFERRERS, { ids, own }))
  const referrers = documents.flatMap((document) => {
    let isStrong = false
    mapReferences(document, (reference, id) => {
      isStrong ||= !reference._weak && ids.includes(id)
      return reference
    })
    return isStrong
      ? { id: getPublishedId(document._id), type: document._type, title: document.title ?? document.name }
      : []
  })
  return [...new Map(referrers.map((referrer) => [referrer.id, referrer])).values()]
}

/** What an editor should know before removing a node. */
export async function describeRemoval(store: TreeStore, nodeId: string) {
  const [live, drafted, descendants, siblings, referrers] = await Promise.all([
    fetchTrails(store.published, [nodeId]),
    fetchTrails(store.drafts, [nodeId]),
    fetchDescendants(store, [nodeId]),
    fetchSiblings(store, { parentId: nodeId }),
    fetchReferrers(store, [nodeId]),
  ])
  const { trail = [] } = live.get(nodeId) ?? drafted.get(nodeId) ?? {}
  const order = new Map(siblings.map(({ id }, index) => [id, index]))
  return {
    trail,
    language: languageOf(trail),
    livePath: live.get(nodeId)?.path,
    children: descendants
      .filter(({ depth }) => depth === 1)
      .sort((a, b) => (order.get(a.id) ?? 0) - (order.get(b.id) ?? 0)),
    descendantCount: descendants.length,
    referrers,
  }
}
export type RemovalFacts = Awaited<ReturnType<typeof describeRemoval>>

/** Keeps a node's content as a draft, whose references to the nodes that are going are weak until they return. */
function keepAsDraft(id: string, latest: NodeDocument, going: VersionsById): Mutation[] {
  const { _rev, _updatedAt, ...content } = mapReferences(latest, (reference, targetId) => {
    const target = going.get(targetId)?.published
    return target && !reference._weak
      ? { ...reference, ...referenceTo(targetId, { type: target._type, isPublished: false }) }
      : reference
  })
  const draft = { ...content, _id: getDraftId(id), _type: latest._type }
  return latest._id === draft._id ? [guard(latest), { createOrReplace: draft }] : [{ create: draft }]
}

async function fetchOldPaths(store: TreeStore, ids: readonly string[]): Promise<string[]> {
  const lists = z.array(z.unknown()).parse(await store.published('*[_id in $ids].oldPaths', { ids }))
  return lists
    .filter(Array.isArray)
    .flat()
    .filter((path) => typeof path === 'string')
}

interface Options {
  withDescendants: boolean
  /** Committed with the removal, such as the creation of a redirect. */
  alongside?: Mutation[]
  /**
   * Set when a redirect will answer at the node's URL. Earlier URLs then lead to that one. It makes the redirect for
   * each of the old paths, which leave the site with the nodes.
   */
  redirectOldPath?: ((source: string) => Mutation) | undefined
}

/** Deletes or unpublishes a node in one transaction, with the records that keep URLs through it working. */
export function removeNode(
  store: TreeStore,
  nodeId: string,
  removal: Removal,
  { withDescendants, alongside = [], redirectOldPath }: Options,
) {
  return withRetries(async () => {
    const descendants = await fetchDescendants(store, [nodeId])
    if (!withDescendants && descendants.length > 0) throw new Refusal('There are still pages under this one.')
    const ids = [nodeId, ...descendants.map(({ id }) => id)]
    if (ids.length > MAX_REMOVED)
      throw new Refusal(`At most ${MAX_REMOVED} pages can be removed at once. Start lower down.`)
    const [referrer] = await fetchReferrers(store, ids)
    if (referrer)
      throw new Refusal(`${quoted(referrer)} still links here. Remove that link, and publish it, first.`)

    const going = await (removal === 'delete' ? fetchSeats : fetchWhole)(store, ids)
    const placed = await fetchTrails(store.published, redirectOldPath ? ids : [])
    const oldPathRules = redirectOldPath ? (await fetchOldPaths(store, ids)).map(redirectOldPath) : []
    const mutations = [...going].flatMap(([id, versions]): Mutation[] => {
      const { published } = versions
      const latest = documentsOf(versions).at(-1)
      return [
        ...(removal === 'unpublish' && latest
          ? keepAsDraft(id, latest, going)
          : [{ delete: { id: getDraftId(id) } }]),
        ...(published
          ? [
              guard(published),
              { createIfNotExists: { ...formerPlaceOf(published), lastPath: placed.get(id)?.path } },
              { delete: { id } },
            ]
          : []),
      ]
    })
    await store.commit([...mutations, ...oldPathRules, ...alongside])
  })
}
