import { z } from 'zod'
import { TYPE } from '@/type-names'
import { fetchTargetPath } from '@/tree/last-path'
import { locate } from '@/tree/locate'
import { fetchTrails, optionalText, type Fetch } from '@/tree/trail'
import { RULE_FIELDS } from '../redirect-document'
import { fetchAll } from '../sources/fetch-all'
import { holds, IS_PATTERN } from '../sources/query-source'
import { decodeLeniently } from '../url'
import { searchedAddress, searchedPath } from './searched-path'

export const PAGE_SIZE = 50

const STATUS = 'coalesce(statusCode, select(permanent == true => 308, 307))'

export const FILTERS = [
  { id: 'all', title: 'All redirects', condition: undefined },
  { id: 'on', title: 'Switched on', condition: 'isEnabled != false' },
  { id: 'off', title: 'Switched off', condition: 'isEnabled == false' },
  { id: 'permanent', title: 'Permanent', condition: `${STATUS} in [301, 308]` },
  { id: 'temporary', title: 'Temporary', condition: `${STATUS} in [302, 307]` },
  { id: 'gone', title: 'Gone (410)', condition: 'statusCode == 410' },
  { id: 'patterns', title: 'Patterns', condition: IS_PATTERN },
  { id: 'scheduled', title: 'Scheduled', condition: 'defined(startsAt) || defined(endsAt)' },
  { id: 'forced', title: 'Forced', condition: 'force == true' },
  { id: 'pinned', title: 'Pinned', condition: 'pinned == true' },
]

export interface RuleSearch {
  text: string
  filter: string
}

/** A redirect to a page stores no path, so it is found by the page that is at the typed one. */
async function pageAt(fetch: Fetch, text: string): Promise<string | undefined> {
  const path = searchedPath(text)
  const place = path.startsWith('/') ? await locate(fetch, path) : undefined
  return place?.kind === 'page' ? place.nodeId : undefined
}

/** GROQ's `match` sees whole words, and a URL is searched by any part. A pasted URL is searched by its path. */
async function queryOf(fetch: Fetch, { text, filter }: RuleSearch) {
  const typed = text.trim().toLowerCase()
  const address = searchedAddress(text)
  const spellings = [...new Set([typed, address, decodeLeniently(address)])].filter(Boolean)
  const searches = spellings.flatMap((_, index) =>
    ['source', 'destination', 'note'].map((field) => holds(`lower(${field})`, `$text${index}`)),
  )
  // A link with tracking parameters finds its redirect, but /index.php?id=1 must not find /index.php?id=2.
  const path = typed.includes('?') ? searchedPath(typed) : undefined
  if (path) searches.push('lower(source) in [$path, $path + "/"]')
  const nodeId = await pageAt(fetch, text)
  if (nodeId) searches.push('destinationNode._ref == $nodeId')
  const conditions = [FILTERS.find(({ id }) => id === filter)?.condition, searches.join(' || ')].filter(
    Boolean,
  )
  return {
    filter: ['_type == $type', ...conditions.map((condition) => `(${condition})`)].join(' && '),
    params: {
      type: TYPE.redirect,
      ...(path && { path }),
      ...(nodeId && { nodeId }),
      ...Object.fromEntries(spellings.map((each, index) => [`text${index}`, each])),
    },
  }
}

const rowSchema = z.looseObject({
  _id: z.string(),
  source: optionalText,
  destination: optionalText,
  note: optionalText,
  destinationNode: z.object({ _ref: z.string() }).optional().catch(undefined),
})

/** One page of redirects, newest first, each with the path of the page that it leads to, if it names one. */
export async function listRules(fetch: Fetch, search: RuleSearch, page: number) {
  const { filter, params } = await queryOf(fetch, search)
  const slice = `${page * PAGE_SIZE}...${(page + 1) * PAGE_SIZE}`
  const query = `*[${filter}] | order(_createdAt desc, _id desc) [${slice}] {${RULE_FIELDS}, note}`
  const documents = z.array(rowSchema).parse(await fetch(query, params))
  const nodes = await fetchTrails(
    fetch,
    documents.flatMap(({ destinationNode }) => destinationNode?._ref ?? []),
  )
  const pathOf = async (id: string) => (nodes.has(id) ? nodes.get(id)?.path : fetchTargetPath(fetch, id))
  return Promise.all(
    documents.map(async (document) => ({
      document,
      nodePath: document.destinationNode && (await pathOf(document.destinationNode._ref)),
    })),
  )
}

export type ListedRule = Awaited<ReturnType<typeof listRules>>[number]

export async function countRules(fetch: Fetch, search: RuleSearch): Promise<number> {
  const { filter, params } = await queryOf(fetch, search)
  return z.number().parse(await fetch(`count(*[${filter}])`, params))
}

export const idsOfRules = async (fetch: Fetch, search: RuleSearch) =>
  (await fetchAll(fetch, { ...(await queryOf(fetch, search)), fields: '_id' })).map(({ _id }) => _id)
