import { once } from 'node:events'
import { request } from 'node:http'
import { text } from 'node:stream/consumers'

import { expect, onTestFinished, test, vi } from 'vitest'

import { parseImageOptions } from './assets/image-options'
import { Collection } from './query/collection'
import { checkSize, parseQuery, runQuery } from './query/run-query'
import { Run } from './query/scope'
import { startTestLake } from './test-lake'
import { checkLimits } from './write/limits'

const MUTATIONS = { mutations: [{ create: { _id: 'a', _type: 'note' } }] }
const ACTIONS = {
  actions: [
    {
      actionType: 'sanity.action.document.create',
      publishedId: 'a',
      attributes: { _id: 'drafts.a', _type: 'note' },
      ifExists: 'fail',
    },
  ],
}

test.each([
  ['mutate', 4, 'of a stated length', MUTATIONS],
  ['mutate', 4, 'in chunks', MUTATIONS],
  ['actions', 4, 'of a stated length', ACTIONS],
  ['query', 100, 'of a stated length', { query: '1' }],
])('data/%s takes a body of %i MB %s, and no more', async (route, megabytes, manner, json) => {
  const { url, token, client } = await startTestLake()
  const limit = megabytes * 1e6
  async function post(size) {
    const sent = request(`${url}/v2025-02-19/data/${route}/production`, {
      method: 'POST',
      agent: false,
      headers: {
        authorization: `Bearer ${token}`,
        ...(manner !== 'in chunks' && { 'content-length': size }),
      },
    })
    // A stated length is enough to be refused.
    if (size > limit && manner !== 'in chunks') sent.flushHeaders()
    else sent.write(JSON.stringify(json).padStart(size))
    if (size <= limit) sent.end()
    const [response] = await once(sent, 'response')
    const answer = [response.statusCode, await text(response)]
    sent.destroy()
    return answer
  }
  expect(await post(limit + 1)).toEqual([413, expect.stringContaining(`limit of ${megabytes} MB`)])
  expect(await client.fetch('count(*)')).toBe(0)
  expect(await post(limit)).toEqual([200, expect.any(String)])
})

test('a document holds 32 MB', () => {
  const overhead = JSON.stringify({ _id: 'a', text: '' }).length
  const sized = (bytes) => ({ _id: 'a', text: 'x'.repeat(bytes - overhead) })
  expect(() => checkLimits(sized(32_000_000))).not.toThrow()
  expect(() => checkLimits(sized(32_000_001))).toThrow('"a" exceeds the limit of 32 MB')
})

test('a change by query reaches 10,000 matches, and leaves the next', async () => {
  const { client } = await startTestLake()
  const notes = Array.from({ length: 10_001 }, (_, n) => ({ create: { _id: `n${n}`, _type: 'note' } }))
  await client.mutate(notes, { returnDocuments: false })
  await client.delete({ query: '*[_type == "note"]' }, { returnDocuments: false })
  expect(await client.fetch('count(*)')).toBe(1)
})

test('a query may run for 15 seconds', () => {
  const view = new Collection(Array.from({ length: 1000 }, (_, n) => ({ _id: `n${n}`, _type: 'note' })))
  onTestFinished(() => void vi.useRealTimers())
  function runAfter(ms) {
    vi.setSystemTime(0)
    const run = new Run(view)
    vi.setSystemTime(ms)
    return runQuery(parseQuery('count(*[_id != _type])'), run)
  }
  expect(runAfter(15_000)).toBe(1000)
  expect(() => runAfter(15_001)).toThrow('stopped after 15 seconds')
})

test('a result may hold about 300 MB', () => {
  const result = Array(300).fill('x'.repeat(999_999))
  expect(checkSize(result)).toBe(result)
  expect(() => checkSize([...result, 'x'.repeat(301)])).toThrow('over 300 MB')
})

test.each(['w', 'h', 'max-w', 'max-h'])('an image may be asked for with %s=8192', (name) => {
  expect(parseImageOptions({ [name]: '8192' })).toEqual({ [name]: 8192 })
  expect(() => parseImageOptions({ [name]: '8193' })).toThrow(new RegExp(`${name}.*8192`))
})
