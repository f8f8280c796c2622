import fc from 'fast-check'
import { evaluate, parse } from 'groq-js'
import { expect, it, vi } from 'vitest'
import { z } from 'zod'
import { batchesWithin } from './batches'
import { allById } from './pages-by-id'
import { retrying } from './retry'

const SEEDED = { seed: 1, numRuns: 60 }

it('reads each matching document once, whatever the size of a page', () =>
  fc.assert(
    fc.asyncProperty(
      fc.uniqueArray(fc.stringMatching(/^[a-c]{1,4}$/), { maxLength: 20 }),
      fc.integer({ min: 1, max: 6 }),
      async (ids, pageSize) => {
        const dataset = ids.map((_id) => ({ _id, _type: _id[0] }))
        const fetch = async (query, params) => (await evaluate(parse(query, { params }), { dataset })).get()
        const filter = '_type == "a" || _type == $other'
        const row = z.object({ _id: z.string() })
        const rows = await allById(fetch, { filter, fields: '_id', params: { other: 'b' }, row, pageSize })
        expect(rows.map(({ _id }) => _id)).toEqual(ids.filter((id) => id[0] !== 'c').sort())
      },
    ),
    SEEDED,
  ))

it('keeps batches in order and within both limits', () =>
  fc.assert(
    fc.property(fc.array(fc.string({ unit: 'grapheme', maxLength: 12 })), (items) => {
      const batches = [...batchesWithin(items, { items: 3, bytes: 30 })]
      expect(batches.flat()).toEqual(items)
      for (const batch of batches.filter(({ length }) => length !== 1)) {
        expect([2, 3]).toContain(batch.length)
        expect(Buffer.byteLength(batch.map((item) => JSON.stringify(item)).join(''))).toBeLessThanOrEqual(30)
      }
    }),
    SEEDED,
  ))

it.each([
  [429, 3],
  [400, 1],
  [undefined, 1],
])('work that keeps failing with %s is tried %i times', async (statusCode, times) => {
  const failure = Object.assign(new Error('No'), { statusCode })
  const work = vi.fn().mockRejectedValue(failure)
  await expect(retrying({ statuses: [429], pausesMs: [0, 0] }, work)).rejects.toBe(failure)
  expect(work).toHaveBeenCalledTimes(times)
})
