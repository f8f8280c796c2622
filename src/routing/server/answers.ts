import 'server-only'
import { cached } from '@/content/cache'
import { getPlace } from '@/content/get-place'
import { fetchPublished, pingContent } from '@/content/read'
import { TAG } from '@/content/tags'
import { environment } from '@/env/environment'
import { pathKey, type Rule } from '@/redirects'
import { fetchTargetPath } from '@/tree/last-path'
import type { Answers } from '../protocol'
import { createRuleTable, shardOf } from './rule-table'

let ruleTable: ReturnType<typeof createRuleTable> | undefined
const table = () => (ruleTable ??= createRuleTable(fetchPublished, new URL(environment().siteUrl).host))

/** A value that changes whenever its tag expires. Reading it costs no content request. */
const stamp = (tag: string) => cached({ key: ['stamp', tag], tags: [tag] }, async () => crypto.randomUUID())

/**
 * A part of the rule table, through the data cache. That cache is shared, so a new instance answers from it
 * without loading every rule.
 */
const partOfTable = (revision: string, name: string, read: () => Rule[]) =>
  cached({ key: ['rules', revision, name], tags: [] }, async () => {
    await table().syncTo(revision)
    return read()
  })

async function state(knownRevision: string): Promise<Answers['state']> {
  const [paths, revision] = await Promise.all([stamp(TAG.paths), stamp(TAG.rules)])
  const version = `${paths}/${revision}`
  if (revision === knownRevision) return { version, revision }
  return { version, revision, patterns: await partOfTable(revision, 'patterns', table().patterns) }
}

async function path(decodedPath: string): Promise<Answers['path']> {
  const key = pathKey(decodedPath)
  const readShard = () => table().shard(shardOf(key))
  const [shard, place] = await Promise.all([
    partOfTable(await stamp(TAG.rules), String(shardOf(key)), readShard).catch(() => undefined),
    getPlace(decodedPath).catch(() => undefined),
  ])
  return {
    rules: (shard ?? readShard()).filter((rule) => rule.match === 'exact' && rule.key === key),
    place: place ?? { kind: 'unknown' },
    isComplete: Boolean(shard && place),
  }
}

const node = (id: string): Promise<Answers['node']> =>
  cached({ key: ['path-of', id], tags: [TAG.tree, TAG.seats, TAG.paths] }, async () => ({
    path: await fetchTargetPath(fetchPublished, id),
  }))

/** The proxy passes the editor's cookie on, so `getPlace` sees drafts only for a real preview. */
const draft = async (decodedPath: string): Promise<Answers['draft']> => ({
  isPage: (await getPlace(decodedPath)).kind === 'page',
})

const content = async (): Promise<Answers['content']> => ({
  isReachable: await pingContent().then(Boolean, () => false),
})

export const ANSWERS = { state, path, node, draft, content }
