import { z } from 'zod'
import { homePath, settingsId } from '@/languages'
import { MAX_DEPTH, isServableSlug, joinPath, slugKey, splitPath } from './paths'
import { HOMES, HOME_PARAMS, TRAIL, homesSchema, pathOf, trailOf, type Fetch, type Step } from './trail'
import { routesOf, walkQuery, type Route } from './walk'

export const placeSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('page'),
    nodeId: z.string(),
    nodeType: z.string(),
    /** Canonical and decoded. */
    path: z.string(),
    /** From the top of the tree down to the node's parent. */
    ancestors: z.array(z.object({ id: z.string(), type: z.string() })),
  }),
  z.object({
    kind: z.literal('moved'),
    nodeId: z.string(),
    path: z.string(),
    recordIds: z.array(z.string()),
  }),
  z.object({ kind: z.literal('none') }),
])

/** What the tree has at a path. */
export type Place = z.infer<typeof placeSchema>

const NONE: Place = { kind: 'none' }

const answerSchema = z.object({ found: z.unknown(), homes: homesSchema })

/**
 * Finds the page at a decoded path in one request. Failing that, it is the surviving page that last held it, or the
 * last path of a removed one. Letter case, Unicode form and stray slashes are ignored: compare the answer's `path`
 * with the one asked for.
 */
export async function locate(fetch: Fetch, path: string): Promise<Place> {
  const { language, slugs } = splitPath(path)
  if (slugs.length > MAX_DEPTH || !slugs.every(isServableSlug)) return NONE

  const ask = async (query: string, params: Record<string, unknown>) =>
    answerSchema.parse(await fetch(`{"found": ${query}, "homes": ${HOMES}}`, { ...params, ...HOME_PARAMS }))

  if (slugs.length === 0) {
    const { found } = await ask(`*[_id == $settings][0].homePage->{${TRAIL}}`, {
      settings: settingsId(language),
    })
    const trail = trailOf(found)
    return pageAt(trail, pathOf(trail) && homePath(language))
  }

  const { query, params } = walkQuery(language, slugs)
  const { found, homes } = await ask(query, params)
  const all = routesOf(found)
  const routes = all.filter(({ trail }) => pathOf(trail, homes))
  const present = routes.find((route) => heldUntil(route) === Infinity)
  if (present) return pageAt(present.trail, pathOf(present.trail, homes))

  const survivor = lastHeld(routes)
  if (survivor) return movedTo(survivor, pathOf(survivor.trail, homes))

  const removed = lastHeld(all.filter(({ trail }) => trail.length === 0))
  const isElsewhere = removed?.lastPath && slugKey(removed.lastPath) !== slugKey(joinPath(language, slugs))
  return isElsewhere ? movedTo(removed, removed.lastPath) : NONE
}

function pageAt(trail: Step[], path: string | undefined): Place {
  const node = trail.at(-1)
  if (!node || !path) return NONE
  const ancestors = trail.slice(0, -1).map(({ id, type }) => ({ id, type }))
  return { kind: 'page', nodeId: node.id, nodeType: node.type, path, ancestors }
}

const heldSince = ({ stays }: Route) => Math.max(...stays.map(({ since }) => since))
const heldUntil = ({ stays }: Route) => Math.min(...stays.map(({ until }) => until))

/**
 * A route whose stays never overlapped spells a URL that never existed. It is kept as a last resort, because
 * a node that was republished or restored has a history with gaps.
 */
const wasReal = (route: Route) => heldSince(route) < heldUntil(route)

const lastHeld = (routes: Route[]) =>
  routes.toSorted((a, b) => Number(wasReal(b)) - Number(wasReal(a)) || heldUntil(b) - heldUntil(a)).at(0)

function movedTo({ stays }: Route, path: string | undefined): Place {
  const nodeId = stays.at(-1)?.nodeId
  if (!nodeId || !path || stays.some(({ isEnabled }) => !isEnabled)) return NONE
  return { kind: 'moved', nodeId, path, recordIds: stays.flatMap(({ recordId }) => recordId ?? []) }
}
