import { expect, it } from 'vitest'
import { readRedirects } from './formats/read-redirects'
import { parseRule } from './parse-rule'
import { SITE, testSite } from './test-site'
import { batchesOf } from './transfer/bulk-write'

const read = (text) => readRedirects(Buffer.from(text), { fileName: 'list' }).entries

it('takes a file of 50 MB', () => {
  const text = `${'/a /b'.padEnd(9999)}\n`.repeat(5000)
  expect(read(text)).toHaveLength(5000)
  expect(() => read(`${text}\n`)).toThrow('list: The file is 50.1 MB, and the limit is 50 MB')
})

it('takes a line of 20,000 characters', () => {
  const fileWith = (length) => `from,to,note\n${'/a,/b,'.padEnd(length, 'n')}\n`
  expect(read(fileWith(20_000))[0].fields.note).toHaveLength(20_000 - '/a,/b,'.length)
  expect(() => read(fileWith(20_001))).toThrow('Line 2 is over 20000 characters')
})

it('takes 1,000,000 lines, blank ones included', () => {
  const fileOf = (lines) => `/a -> /b${'\n'.repeat(lines - 1)}/c -> /d\n`
  expect(read(fileOf(1_000_000)).map(({ line }) => line)).toEqual([1, 1_000_000])
  expect(() => read(fileOf(1_000_001))).toThrow('over 1,000,000 lines')
})

it('serves a source and a destination of 4,096 characters', async () => {
  const [source, destination] = ['a', 'b'].map((letter) => '/'.padEnd(4096, letter))
  expect(await testSite([[source, destination]]).answer(source)).toBe(`308 ${destination}`)
})

it.each(['source', 'destination'])('refuses a %s of 4,097', (field) => {
  const document = { _id: 'r', source: '/a', destination: '/b', [field]: '/'.padEnd(4097, 'c') }
  expect(parseRule(document, SITE)).toMatchObject({
    field,
    problem: expect.stringContaining('longer than 4096'),
  })
})

it.each([
  [1000, [1000]],
  [1001, [1000, 1]],
])('writes %i redirects in batches of %j', (count, sizes) => {
  expect([...batchesOf(Array(count).fill({}))].map(({ length }) => length)).toEqual(sizes)
})
