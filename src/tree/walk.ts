import { z } from 'zod'
import { DEFAULT_LANGUAGE } from '@/languages'
import { TYPE } from '@/type-names'
import { rootId } from './former-place'
import { LEFT_AT, lastPathSchema } from './last-path'
import { NODE_TYPE_NAMES } from './node-types'
import { slugKey, slugSpellings } from './paths'
import { TRAIL, trailOf, type Step } from './trail'
import { oldestFirst } from './twins'

/** One way to read a path: a seat, present or former, for each of its slugs. */
export interface Route {
  stays: Stay[]
  /** Where the node that the route ends on is now. Empty if it no longer exists. */
  trail: Step[]
  /** Where that node was last, if it was removed with a redirect. */
  lastPath?: string | undefined
}

/** The time that a node spent in one seat, in milliseconds. `until` is Infinity while it is still there. */
export interface Stay {
  nodeId: string
  since: number
  until: number
  recordId: string | undefined
  isEnabled: boolean
}

/** Each filter narrows by parent and slug, in forms that the Content Lake serves from its indexes. */
function level(spellings: string[][], depth: number): string {
  const hasSlug = spellings[depth]?.map((_, n) => `lower(slug.current) == $slug${depth}_${n}`).join(' || ')
  const [underParent, formerlyUnder] =
    depth === 0
      ? ['!defined(parent._ref) && coalesce(language, $defaultLanguage) == $language', 'parentId == $rootId']
      : ['parent._ref == ^.node', 'parentId == ^.node']
  const present = `*[_type in $nodeTypes && ${underParent} && (${hasSlug})]
    {"node": _id, "createdAt": _createdAt}`
  const former = `*[_type == $formerPlace && ${formerlyUnder} && slugKey == $key${depth}]
    {"node": nodeId, "createdAt": nodeCreatedAt, "recordId": _id, "until": ${LEFT_AT}, isEnabled}`
  const onward =
    depth === spellings.length - 1
      ? `"trail": *[_id == ^.node][0]{${TRAIL}}`
      : `"next": ${level(spellings, depth + 1)}`
  const moves = `*[_type == $formerPlace && nodeId == ^.node]{"at": ${LEFT_AT}, lastPath}`
  return `[...${present}, ...${former}][]{..., "moves": ${moves}, ${onward}}`
}

/** A GROQ expression that walks down from the root, so that its cost follows the depth and not the site's size. */
export function walkQuery(language: string, slugs: readonly string[]) {
  const spellings = slugs.map(slugSpellings)
  const perSlug = slugs.flatMap((slug, depth): [string, unknown][] => [
    ...slugSpellings(slug).map((spelling, n): [string, string] => [`slug${depth}_${n}`, spelling]),
    [`key${depth}`, slugKey(slug)],
  ])
  return {
    query: level(spellings, 0),
    params: {
      ...Object.fromEntries(perSlug),
      language,
      defaultLanguage: DEFAULT_LANGUAGE,
      rootId: rootId(language),
      nodeTypes: NODE_TYPE_NAMES,
      formerPlace: TYPE.formerPlace,
    },
  }
}

const time = z.string().transform(Date.parse).pipe(z.number()).catch(0)

const seatsSchema = z.array(
  z.object({
    node: z.string().catch(''),
    createdAt: time,
    recordId: z.string().optional(),
    until: time,
    isEnabled: z.boolean().catch(true),
    moves: z.array(z.object({ at: time, lastPath: lastPathSchema })),
    next: z.unknown().optional(),
    trail: z.unknown().optional(),
  }),
)

/** Reads the answer to `walkQuery`. Of twins, the oldest comes first. */
export function routesOf(answer: unknown): Route[] {
  const seats = seatsSchema
    .parse(answer)
    .map((seat) => ({ ...seat, id: seat.node }))
    .sort(oldestFirst)
  return seats.flatMap((seat) => {
    const until = seat.recordId ? seat.until : Infinity
    const earlierMoves = seat.moves.map(({ at }) => at).filter((at) => at < until)
    const since = Math.max(seat.createdAt, ...earlierMoves)
    const stay = { nodeId: seat.node, since, until, recordId: seat.recordId, isEnabled: seat.isEnabled }
    const lastPath = seat.moves.toSorted((a, b) => a.at - b.at).at(-1)?.lastPath
    if (seat.next === undefined) return [{ stays: [stay], trail: trailOf(seat.trail), lastPath }]
    return routesOf(seat.next).map((route) => ({ ...route, stays: [stay, ...route.stays] }))
  })
}
