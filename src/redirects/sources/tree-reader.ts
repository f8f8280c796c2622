import { z } from 'zod'
import { TYPE } from '@/type-names'
import { fetchTargetPath } from '@/tree/last-path'
import { locate, type Place } from '@/tree/locate'
import { NODE_TYPE_NAMES } from '@/tree/node-types'
import { MAX_DEPTH, segmentsOf, splitPath } from '@/tree/paths'
import { HOMES, HOME_PARAMS, homesSchema, optionalText, pathOf, type Fetch, type Step } from '@/tree/trail'
import { pathKey } from '../url'
import { fetchAll } from './fetch-all'

/** The two things that redirects need to know of the tree. */
export interface TreeReader {
  placeAt(decodedPath: string): Promise<Place>
  pathOfNode(id: string): Promise<string | undefined>
}

export function memoise<Value>(compute: (key: string) => Value): (key: string) => Value {
  const known = new Map<string, Value>()
  return (key) => {
    const value = known.get(key) ?? compute(key)
    known.set(key, value)
    return value
  }
}

/** Asks once about each path. It suits a handful of them. */
export const askingTree = (fetch: Fetch): TreeReader => ({
  placeAt: memoise((path) => locate(fetch, path)),
  pathOfNode: memoise((id) => fetchTargetPath(fetch, id)),
})

const nodeSchema = z.object({
  _id: z.string(),
  type: z.string(),
  slug: optionalText,
  language: optionalText,
  parentId: optionalText,
})

async function loadTrails(fetch: Fetch): Promise<Step[][]> {
  const nodes = await fetchAll(fetch, {
    filter: '_type in $types',
    fields: '_id, "type": _type, "slug": slug.current, language, "parentId": parent._ref',
    params: { types: NODE_TYPE_NAMES },
  })
  const steps = new Map(
    nodes.map((node): [string, Step] => [node._id, { id: node._id, ...nodeSchema.parse(node) }]),
  )
  return [...steps.values()].map((node) => {
    const trail = [node]
    for (let up = steps.get(node.parentId ?? ''); up && trail.length < MAX_DEPTH;) {
      trail.unshift(up)
      up = steps.get(up.parentId ?? '')
    }
    return trail
  })
}

/** Loads the whole tree, to answer for thousands of paths. It asks only where twins or a move can be in play. */
export async function loadTree(fetch: Fetch): Promise<TreeReader> {
  const [trails, records, homes] = await Promise.all([
    loadTrails(fetch),
    fetchAll(fetch, {
      filter: '_type == $type',
      fields: '_id, slugKey, nodeId, lastPath',
      params: { type: TYPE.formerPlace },
    }),
    fetch(HOMES, HOME_PARAMS).then((found) => homesSchema.parse(found)),
  ])
  const formerSlugs = new Set(records.map(({ slugKey }) => slugKey))
  const removedIds = new Set(records.flatMap(({ nodeId, lastPath }) => (lastPath ? nodeId : [])))
  const paths = new Map(trails.map((trail) => [trail.at(-1)?.id, pathOf(trail, homes)]))
  const byKey = Map.groupBy(
    trails.filter((trail) => pathOf(trail)),
    (trail) => pathKey(pathOf(trail) ?? ''),
  )
  const ask = askingTree(fetch)

  return {
    pathOfNode: async (id) => (removedIds.has(id) && !paths.has(id) ? ask.pathOfNode(id) : paths.get(id)),
    async placeAt(path) {
      const key = pathKey(path)
      const [trail, twin] = byKey.get(key) ?? []
      const node = trail?.at(-1)
      const canonical = paths.get(node?.id)
      if (trail && node && canonical && !twin) {
        const ancestors = trail.slice(0, -1).map(({ id, type }) => ({ id, type }))
        return { kind: 'page', nodeId: node.id, nodeType: node.type, path: canonical, ancestors }
      }
      const isHome = splitPath(key).slugs.length === 0
      const mayHaveMoved = segmentsOf(key).some((slug) => formerSlugs.has(slug))
      return twin || isHome || mayHaveMoved ? ask.placeAt(path) : { kind: 'none' }
    },
  }
}
