import { expect, test } from 'vitest'
import { CHILD_PAGES_QUERY } from '@/blocks/child-pages/query'
import { startTestLake } from '@/lake/test-lake'
import { NODE_TYPE_NAMES } from '@/tree/node-types'
import { listingQuery } from './lists'
import { SITE_QUERY, siteParams } from './site'

/** Runs queries about a node that has this many children. */
async function parentOf(length, _type) {
  const { client } = await startTestLake()
  const parent = { _type: 'reference', _ref: 'top' }
  const documents = [
    { _id: 'top', _type, pageBuilder: [{ _type: 'childPages' }] },
    {
      _id: siteParams('en').settingsId,
      _type: 'settings',
      header: [{ showChildren: true, link: { target: parent } }],
    },
    ...Array.from({ length }, (_, n) => ({ _id: `under-${n}`, _type, parent })),
  ]
  await client.mutate(documents.map((create) => ({ create })))
  return (query) =>
    client.fetch(query, { id: 'top', nodeType: _type, nodeTypes: NODE_TYPE_NAMES, ...siteParams('en') })
}

test.each([
  [12, [12, 0]],
  [13, [12, 1]],
])('a listing of %i has pages of %j', async (total, sizes) => {
  const fetch = await parentOf(total, 'folder')
  const pages = await Promise.all([1, 2].map((number) => fetch(listingQuery('folder', number))))
  expect(pages).toMatchObject(sizes.map((length) => ({ total, items: { length } })))
})

test.each([
  ['a Child pages block', 48, 'page', `${CHILD_PAGES_QUERY}.list.cards`],
  ['a menu item', 12, 'page', `${SITE_QUERY}.header[0].children`],
  ['a category', 100, 'category', `${listingQuery('category', 1)}.subcategories`],
])('%s shows the first %i under it', async (_, limit, type, query) => {
  for (const count of [limit, limit + 1])
    expect(await (await parentOf(count, type))(query)).toHaveLength(limit)
})
