import { expect, test } from 'vitest'

import { startTestLake } from '../test-lake'

const note = (_id, fields = {}) => ({ _id, _type: 'note', ...fields })
const reference = (_ref, fields = {}) => ({ _type: 'reference', _ref, ...fields })
const failure = (statusCode, type, index = 0) => ({
  statusCode,
  details: { type: 'mutationError', items: [{ error: { type }, index }] },
})

test('each kind of create treats an existing document in its own way', async () => {
  const { client } = await startTestLake()
  const first = await client.create(note('a', { n: 1 }))

  await expect(client.create(note('a'))).rejects.toMatchObject(failure(409, 'documentAlreadyExistsError'))
  expect(await client.createIfNotExists(note('a', { n: 2 }))).toEqual(first)
  const replaced = await client.createOrReplace(note('a', { m: 3, _createdAt: '2000-01-01T00:00:00Z' }))
  expect(replaced).toEqual({
    ...note('a', { m: 3 }),
    _createdAt: first._createdAt,
    _rev: expect.any(String),
    _updatedAt: expect.any(String),
  })
  expect(replaced._updatedAt > first._updatedAt).toBe(true)
  expect((await client.create(note('drafts.')))._id).toMatch(/^drafts\.\w+$/)
})

test("a patch applies its operations in the hosted service's order", async () => {
  const { client } = await startTestLake()
  await client.create(note('a', { list: [{ _key: 'x' }], text: 'pear', old: 1 }))
  const patched = await client
    .patch('a', {
      diffMatchPatch: { text: '@@ -1,4 +1,5 @@\n pear\n+s\n' },
      insert: { after: 'list[_key=="x"]', items: [{ n: 2 }] },
      inc: { 'box.count': 2 },
      unset: ['old'],
      setIfMissing: { 'box.count': 5 },
      set: { box: {} },
    })
    .commit({ autoGenerateArrayKeys: true })
  expect(patched).toMatchObject({
    text: 'pears',
    box: { count: 7 },
    list: [{ _key: 'x' }, { _key: expect.any(String), n: 2 }],
  })
  expect(patched).not.toHaveProperty('old')
})

test('patches and deletes work by query', async () => {
  const { client } = await startTestLake()
  await client.mutate([1, 2, 3].map((n) => ({ create: note(`n${n}`, { n }) })))
  await client
    .patch({ query: '*[n > $n]', params: { n: 1 } })
    .inc({ n: 10 })
    .commit()
  await client.delete({ query: '*[n == 13]' })
  expect(await client.fetch('*.n')).toEqual([1, 12])
})

test('a transaction that fails, or is a dry run, changes nothing', async () => {
  const { client } = await startTestLake()
  const { _rev } = await client.create(note('a'))
  const withPatch = (id, patch) => client.transaction().create(note('b')).patch(id, patch)

  await expect(withPatch('gone', { set: { n: 1 } }).commit()).rejects.toMatchObject(
    failure(404, 'documentNotFoundError', 1),
  )
  await expect(withPatch('a', { ifRevisionID: 'old', set: { n: 1 } }).commit()).rejects.toMatchObject(
    failure(409, 'documentRevisionIDDoesNotMatchError', 1),
  )
  await expect(withPatch('a', { set: { _id: 'c' } }).commit()).rejects.toMatchObject(
    failure(400, 'validationError', 1),
  )
  await expect(
    withPatch('a', { set: { n: 1 } })
      .transactionId(_rev)
      .commit(),
  ).rejects.toMatchObject({ statusCode: 409 })
  await withPatch('a', { ifRevisionID: _rev, set: { n: 1 } }).commit({ dryRun: true })
  expect(await client.fetch('*._rev')).toEqual([_rev])
})

test('a strong reference needs its target and protects it; a weak one does neither', async () => {
  const { client } = await startTestLake()
  await expect(client.create(note('a', { to: reference('b') }))).rejects.toMatchObject(
    failure(409, 'documentReferenceDoesNotExistError'),
  )
  await client.create(note('weak', { to: reference('b', { _weak: true }) }))
  await client
    .transaction()
    .create(note('a', { list: [{ to: reference('b') }] }))
    .create(note('b'))
    .commit()

  await expect(client.delete('b')).rejects.toMatchObject({
    details: { items: [{ error: { referencingIDs: ['a'] } }] },
  })
  await expect(client.createOrReplace({ _id: 'b', _type: 'other' })).rejects.toMatchObject({
    statusCode: 409,
  })
  await client.transaction().delete('b').delete('a').delete('never-existed').commit()
  expect(await client.fetch('*._id')).toEqual(['weak'])
})

const nest = (levels) => (levels === 0 ? 'leaf' : { inner: nest(levels - 1) })
const attributes = (count) => Object.fromEntries(Array.from({ length: count }, (_, n) => [`a${n}`, n]))

test.each([
  ['id length', note('i'.repeat(128)), note('i'.repeat(129)), 'longer than 128 characters'],
  ['id characters', note('a_b.c-d'), note('a/b'), 'only a-z'],
  ['leading dash', note('a-'), note('-a'), 'starts with a dash'],
  ['empty segment', note('a.b'), note('a..b'), 'empty segment'],
  ['versions segment', note('versions.r.a'), note('a.versions.b'), 'versions.<release>.<id>'],
  ['nesting', note('a', nest(20)), note('b', nest(21)), '20 levels of nesting'],
  // Every document has five attributes of the system's.
  ['attributes', note('a', attributes(995)), note('b', attributes(996)), '1000 attributes'],
])('the limit on %s, just under and just over', async (_name, under, over, cause) => {
  const { client } = await startTestLake()
  await client.create(under)
  await expect(client.create(over)).rejects.toMatchObject({
    statusCode: 400,
    message: expect.stringContaining(cause),
  })
})

test.each([
  '',
  '{',
  '[]',
  '{"mutations": [null]}',
  '{"mutations": [{}]}',
  '{"mutations": [{"create": {"_id": "a"}}]}',
  '{"mutations": [{"patch": {}}]}',
])('the malformed body %j is a 400', async (body) => {
  const { url, token } = await startTestLake()
  const response = await fetch(`${url}/v1/data/mutate/production`, {
    method: 'POST',
    body,
    headers: { authorization: `Bearer ${token}` },
  })
  expect(response.status).toBe(400)
})
