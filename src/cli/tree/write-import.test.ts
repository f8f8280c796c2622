import { expect, test, vi } from 'vitest'
import { startTestLake } from '@/lake/test-lake'
import { fetchSiblings } from '@/tree/editing/siblings'
import { storeOf } from '@/tree/editing/store'
import { planImport } from '@/tree/import/plan-import'
import { locate } from '@/tree/locate'
import { readTreeFile } from './read-tree-file'
import { writeImport } from './write-import'

let runs = 0

async function importInto(client, lines) {
  const importId = `tree-${runs++}`
  const { entries } = readTreeFile(Buffer.from(lines.join('\n')), { fileName: 'paths.txt' })
  const plan = await planImport(storeOf(client), entries, importId)
  await writeImport(client, { importId, fileName: 'paths.txt', documents: plan.documents, onProgress() {} })
  return plan
}

test('keeps each path exactly, fills in parents, keeps the order, and plans nothing the second time', async () => {
  const { client } = await startTestLake()
  const store = storeOf(client)
  const paths = ['/en-GB/Pear_trees/::z', '/en-GB/Pear_trees/@a', '/en-GB/Pear_trees/m.n*', '/fr/poires']

  expect(await importInto(client, [...paths, '/EN-gb/pear_trees/@A'])).toMatchObject({
    filledIn: 2,
    repeated: 1,
  })

  for (const path of paths) expect(await locate(store.published, path)).toMatchObject({ kind: 'page', path })
  const parent = await client.fetch('*[title == "Pear trees"][0]._id')
  const siblings = await client.getDocuments(
    (await fetchSiblings(store, { parentId: parent })).map(({ id }) => id),
  )
  expect(siblings.map(({ slug }) => slug.current)).toEqual(['::z', '@a', 'm.n*'])
  expect(await importInto(client, paths)).toMatchObject({ documents: [], unchanged: 4 })
})

test('builds on what is there, and says why a row cannot be imported', async () => {
  const { client } = await startTestLake()
  const node = (_id, _type, current) => ({ create: { _id, _type, slug: { current } } })
  await client.mutate([
    node('c', 'category', 'topics'),
    node('p', 'post', 'note'),
    node('drafts.d', 'page', 'soon'),
  ])

  const plan = await importInto(client, [
    '/topics/new',
    '/note/x',
    '/soon/x',
    '/api/x',
    '/a/../b',
    '/x'.repeat(17),
    '/y'.repeat(16),
  ])

  expect(plan.documents).toHaveLength(17)
  expect(plan.documents.find(({ title }) => title === 'New')).toMatchObject({
    _type: 'category',
    parent: { _ref: 'c' },
  })
  const causes = ['under a post', 'A draft has', 'uses /api', '“..”', '17 levels']
  expect(plan.rejections.map(({ reason }) => reason)).toEqual(
    causes.map((cause) => expect.stringContaining(cause)),
  )
})

test('an import that fails part way is recorded, and a second run finishes it', async () => {
  const { client } = await startTestLake()
  const paths = Array.from({ length: 1001 }, (_, index) => `/p${index}`)
  const mutate = client.mutate.bind(client)
  vi.spyOn(client, 'mutate').mockImplementationOnce(mutate).mockRejectedValueOnce(new Error('disk full'))

  await expect(importInto(client, paths)).rejects.toThrow('Stopped after 1000 of 1001 pages: disk full')

  expect(await client.fetch('*[_type == "import"].status')).toEqual(['failed'])
  expect(await importInto(client, paths)).toMatchObject({ unchanged: 1000, documents: [{ title: 'P1000' }] })
})

test('pages with long titles are split into transactions that the API takes', async () => {
  const { client } = await startTestLake()
  const lines = Array.from({ length: 100 }, (_, n) => `/page-${n}\t${'é'.repeat(25_000)}`)
  await importInto(client, lines)
  expect(await client.fetch('count(*[_type == "page"])')).toBe(100)
})
