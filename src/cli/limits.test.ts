import { statSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'

import { expect, test } from 'vitest'

import { startTestLake, temporaryFolder } from '@/lake/test-lake'
import { outlineOf } from '@/tree/import/outline'

import { gunzip } from './dataset/archive'
import { importDataset } from './dataset/index'
import { inBatches } from './dataset/write-order'
import { readTreeFile } from './tree/read-tree-file'

function fileWith(contents) {
  const file = join(temporaryFolder(), 'data.ndjson')
  writeFileSync(file, contents)
  return file
}

test('a dataset of 500 MB is read, and a larger one is not', async () => {
  const { client } = await startTestLake()
  // It is sparse, and its third byte is not UTF-8, so that reading ends there.
  const file = fileWith(Buffer.from('{"\xFF', 'latin1'))
  truncateSync(file, 500_000_000)
  await expect(importDataset(client, file)).rejects.toThrow('not UTF-8')
  truncateSync(file, 500_000_001)
  await expect(importDataset(client, file)).rejects.toThrow(
    /Nothing was imported .* over 500 MB of documents/,
  )
})

test('unzipping stops once text is over its limit, and goes on for an archive', async () => {
  async function unzipped(start, limit) {
    const target = join(temporaryFolder(), 'unzipped')
    await gunzip(fileWith(gzipSync(start.padEnd(5_000_000))), target, limit)
    return statSync(target).size
  }
  expect(await unzipped('{}', 5_000_000)).toBe(5_000_000)
  expect(await unzipped('{}', 1_048_576)).toSatisfy((size) => size > 1_048_576 && size < 3_000_000)
  expect(await unzipped('ustar'.padStart(262), 1_048_576)).toBe(5_000_000)
})

test('an imported document may have 3,999,000 bytes', async () => {
  const { client } = await startTestLake()
  const fileOf = (bytes) => fileWith(`${'{"_id":"a","_type":"note","text":"'.padEnd(bytes - 2, 'x')}"}`)
  await expect(importDataset(client, fileOf(3_999_001))).rejects.toThrow(
    'Line 1: The document is over 3,999,000 bytes',
  )
  expect(await importDataset(client, fileOf(3_999_000))).toMatchObject({ documents: 1 })
  expect(await client.fetch('length(*[0].text)')).toBe(3_998_964)
})

test.each([
  [500, [500]],
  [501, [500, 1]],
])('%i documents are written in transactions of %j', (count, sizes) => {
  expect(inBatches(Array(count).fill({ _id: 'a', _type: 'note' })).map(({ length }) => length)).toEqual(sizes)
})

test('a tree file over 50 MB is refused', () => {
  expect(() => readTreeFile(Buffer.alloc(50_000_001), { fileName: 'paths.txt' })).toThrow(
    'the limit is 50 MB',
  )
})

test.each([
  ['a slug of 200 bytes', `/${'é'.repeat(100)}`, 'a', '200 bytes long at most'],
  ['16 levels under a language', `/fr${'/a'.repeat(16)}`, '/a', '17 levels deep, and the limit is 16'],
])('a tree file may have %s', (_, path, more, cause) => {
  const { entries } = readTreeFile(Buffer.from(`${path}\n${path}${more}`), { fileName: 'paths.txt' })
  const { roots, rejections } = outlineOf(entries)
  expect([...roots.values()].map(({ size }) => size)).toEqual([1])
  expect(rejections).toMatchObject([{ line: 2, reason: expect.stringContaining(cause) }])
})
