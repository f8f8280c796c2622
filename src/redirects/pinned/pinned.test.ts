import { unstable_getResponseFromNextConfig as answerFromConfig } from 'next/experimental/testing/server'
import { describe, expect, it, vi } from 'vitest'
import { startTestLake } from '@/lake/test-lake'
import { SITE, testSite } from '../test-site'
import { publishedFetch } from '../transfer/bulk-write'
import { pinRule } from './config-redirect'
import { MAX_PINNED } from './deployed'
import { loadPinnedRedirects } from './load-pinned'

await vi.hoisted(async () => {
  // Next's test helper expects the global that its server sets up.
  globalThis.AsyncLocalStorage = (await import('node:async_hooks')).AsyncLocalStorage
})

function pinFirst(written) {
  const site = testSite(written, ['/page', '/foo-bar'], { '/moved': '/page' })
  return pinRule(site.rules[0], site.source, SITE).then((pinning) => ({ ...site, ...pinning }))
}

describe('a rule in config', () => {
  it.each([
    [
      ['/old', '/page'],
      ['/old', '/older'],
    ],
    [
      ['/US (Default)/a+b*{c}', '/page', { statusCode: 302 }],
      ['/US%20(Default)/a+b*%7Bc%7D', '/US%20Default/a'],
    ],
    [
      ['/wiki/Category:URL', '/mañana#top'],
      ['/wiki/Category:URL', '/wiki/CategoryX'],
    ],
    [['/page', 'https://other.example/x?a=1', { force: true }], ['/page']],
    [
      ['/blog/:year/:rest*', '/journal/:rest*'],
      ['/blog/2020/a/b', '/blog/2020', '/blog'],
    ],
    [['/docs/*', 'https://other.example/*', { match: 'pattern' }], ['/docs/a/b']],
  ])('%j answers as the engine does', async (written, paths) => {
    const { redirect, answer } = await pinFirst([written])
    for (const path of paths) {
      const nextConfig = { redirects: async () => [redirect] }
      const response = await answerFromConfig({ url: `https://example.com${path}`, nextConfig })
      const location = response.headers.get('location')?.replace('https://example.com', '')
      expect(location ? `${response.status} ${location}` : 'missing', path).toBe(await answer(path))
    }
  })

  it.each([
    [[['/a', undefined, { statusCode: 410 }]], '410'],
    [[['/a', undefined, { destinationNode: { _ref: '/page' } }]], 'follows a page'],
    [[['/a', '/page', { endsAt: '2099-01-01' }]], 'times'],
    [[['/a?p=1', '/page']], 'query'],
    [[['^/a', '/page', { match: 'regex' }]], 'linear time'],
    [[['/:any', '/page']], 'simple patterns'],
    [[['/a', '/kit-(blue)']], 'misread'],
    [[[`/${'a'.repeat(2000)}`, '/page']], 'too long'],
    [[['/studio/x', '/page']], 'site itself'],
    [[['/page', '/b']], 'would hide that page'],
    [[['/foo-Bar', '/foo-bar']], 'would hide that page'],
    [[['/Up', '/up']], 'letter case'],
    [[['/page/:slug', '/b']], 'would hide them'],
    [[['/moved/:slug', '/b']], 'would hide them'],
    [[['/a', '/moved']], 'one hop'],
    [
      [
        ['/a', '/b'],
        ['/b', '/page', { startsAt: '2099-01-01' }],
      ],
      'one hop',
    ],
    [
      [
        ['/x/:s', '/y/:s'],
        ['/y/one', '/page'],
      ],
      'one hop',
    ],
    [
      [
        ['/a', '/b'],
        ['/b', '/a'],
      ],
      'loop',
    ],
    [
      [
        ['/a', '/page'],
        ['/a?p=1', '/b'],
      ],
      'Another redirect',
    ],
    [
      [
        ['/x/:s', '/page'],
        ['/x/one', '/b'],
      ],
      'Another redirect',
    ],
  ])('%j stays live only', async (written, reason) => {
    expect((await pinFirst(written)).liveOnly).toContain(reason)
  })
})

describe('loading', () => {
  async function load(fetch, options) {
    const warnings = []
    const defaults = { pinAll: false, hasRouteLimit: false, warn: (message) => warnings.push(message) }
    return { warnings, ...(await loadPinnedRedirects({ fetch, ...SITE, ...defaults, ...options })) }
  }

  async function lakeWith(documents) {
    const { client } = await startTestLake()
    const base = { _type: 'redirect', destination: '/new', permanent: true, isEnabled: true, pinned: true }
    await client.mutate(
      documents.map((fields) => ({ create: { ...base, source: `/${fields._id}`, ...fields } })),
    )
    return publishedFetch(client)
  }

  it('takes the enabled, pinned rules, and names each that it skips', async () => {
    const fetch = await lakeWith([
      { _id: 'good' },
      { _id: 'off', isEnabled: false },
      { _id: 'loose', pinned: false },
      { _id: 'drafts.draft' },
      { _id: 'bad', source: 7 },
      { _id: 'gone', statusCode: 410 },
    ])
    const { redirects, deployed, warnings } = await load(fetch)
    expect(redirects).toEqual([{ source: '/good', destination: '/new', statusCode: 308 }])
    expect(Object.keys(deployed)).toEqual(['good'])
    expect(warnings).toEqual([
      expect.stringContaining('bad is skipped'),
      expect.stringContaining('gone (/gone)'),
    ])
    expect(Object.keys((await load(fetch, { pinAll: true })).deployed)).toEqual(['good', 'loose'])
  })

  it('stops at the cap, unless all are asked for where nothing limits routes', async () => {
    const fetch = await lakeWith(Array.from({ length: MAX_PINNED + 1 }, (_, n) => ({ _id: `r${n}` })))
    const count = async (options) => (await load(fetch, options)).redirects.length
    const { redirects, warnings } = await load(fetch)
    expect(redirects).toHaveLength(1000)
    expect(warnings).toEqual(['Config holds 1000 redirects at most. The other 1 are served live.'])
    expect(await count({ pinAll: true })).toBe(MAX_PINNED + 1)
    expect(await count({ pinAll: true, hasRouteLimit: true })).toBe(MAX_PINNED)
  })

  it('has no warning for 1,000', async () => {
    const { redirects, warnings } = await load(
      await lakeWith(Array.from({ length: 1000 }, (_, n) => ({ _id: `r${n}` }))),
    )
    expect([redirects.length, warnings]).toEqual([1000, []])
  })

  it.each(['source', 'destination'])('pins a %s of 1,500 characters, and no longer one', async (field) => {
    const fetch = await lakeWith(
      [1500, 1501].map((length) => ({ _id: `r${length}`, [field]: '/'.padEnd(length, 'a') })),
    )
    const { redirects, warnings } = await load(fetch)
    expect(redirects.map((redirect) => redirect[field].length)).toEqual([1500])
    expect(warnings).toEqual([expect.stringMatching(/r1501 .* too long for config/)])
  })

  it('lets the build go on when content is unreachable', async () => {
    const { redirects, warnings } = await load(() => Promise.reject(new Error('Refused')))
    expect([redirects, warnings]).toEqual([[], [expect.stringContaining('Refused')]])
  })
})
