import { NextRequest } from 'next/server'
import { expect, test, vi } from 'vitest'
import { testSite } from '@/redirects/test-site'
import { routeRequest } from './route-request'

const LONGEST = '/'.padEnd(8192, 'a')
const DEEPEST = `/fr${`/${'é'.repeat(100)}`.repeat(16)}`

vi.mock('./memory', () => ({
  createMemory: () => async () => testSite([], ['/form', LONGEST, DEEPEST]).source,
}))

const route = (request) => routeRequest(request, { waitUntil() {} })
const get = (path) => route(new NextRequest(`http://localhost${path}`))

test('a path may have 8,192 characters', async () => {
  expect((await get(LONGEST)).status).toBe(200)
  const refusal = await get(`${LONGEST}a`)
  expect([refusal.status, await refusal.text()]).toEqual([414, 'This address is over 8192 characters long.'])
})

test('the deepest page with the longest slugs is served, though encoding makes its path longer than that', async () => {
  expect(encodeURI(DEEPEST).length).toBeGreaterThan(8192)
  expect((await get(encodeURI(DEEPEST))).status).toBe(200)
})

test.each(['of a stated length', 'in chunks'])('a form post %s may have 1 MB', async (manner) => {
  const post = (size) =>
    new NextRequest('http://localhost/form', {
      method: 'POST',
      body: 'x'.repeat(size),
      headers: { 'next-action': 'submit', ...(manner !== 'in chunks' && { 'content-length': String(size) }) },
    })
  const most = post(1_000_000)
  expect((await route(most)).status).toBe(200)
  expect(await most.text()).toHaveLength(1_000_000)
  const refusal = await route(post(1_000_001))
  expect([refusal.status, await refusal.text()]).toEqual([413, expect.stringContaining('over 1 MB')])
})
