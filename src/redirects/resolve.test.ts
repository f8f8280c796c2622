import { describe, expect, it } from 'vitest'
import { oldPathRules } from './parse-rule'
import { MAX_HOPS, resolveRequest } from './resolve'
import { NOW, SITE, testSite } from './test-site'

const pattern = { match: 'pattern' }
const regex = { match: 'regex' }
const temporary = { permanent: false }

describe('one rule', () => {
  it.each([
    [['/a', '/kit-(blue)'], '/a', '308 /kit-(blue)'],
    [['/US (Default)/a', '/b'], '/US%20(Default)/a', '308 /b'],
    [['/US (Default)/a', '/b'], '/US%20%28Default%29/a', '308 /b'],
    [['/wiki/Category:URL', '/b'], '/wiki/CategoryX', 'missing'],
    [['/wiki/Category:URL', '/b'], '/wiki/Category%3AURL', '308 /b'],
    [['/a', '/mañana'], '/a', '308 /ma%C3%B1ana'],
    [['/a', '/ma%C3%B1ana 100%'], '/a', '308 /ma%C3%B1ana%20100%25'],
    [['/%eb%a1%9c', '/b'], '/%EB%A1%9C', '308 /b'],
    [['/café', '/b'], '/cafe%CC%81', '308 /b'],
    [['/caf%E9', '/b'], '/caf%e9', '308 /b'],
    [['/abc', '/xyz'], '/abc%EF%BB%BF', '308 /xyz'],
    [['/abc/', '/xyz'], '/abc', '308 /xyz'],
    [['/abc', '/xyz'], '/ABC/', '308 /xyz'],
    [['/a', '/b#top'], '/a?utm_source=x', '308 /b?utm_source=x#top'],
    [['/a', '/b?x=1'], '/a?x=2&y=a+b%26c', '308 /b?x=1&y=a+b%26c'],
    [['/index.php?page_id=1', '/about'], '/index.php?page_id=1&utm_source=x', '308 /about?utm_source=x'],
    [['/index.php?page_id=1', '/about'], '/index.php?page_id=12', 'missing'],
    [['/shop', '/trees/:id', { query: 'id=:id' }], '/shop?id=a%3Fb&z', '308 /trees/a%3Fb?z'],
    [['https://EXAMPLE.com/old', '/b'], '/old', '308 /b'],
    [['https://other.example/old', '/b'], '/old', 'missing'],
    [['/a/*', '/b'], '/a/x', 'missing'],
    [['/a', '/css/:hover'], '/a', '308 /css/:hover'],
    [['/a', 'https://other.example'], '/a?x=1', '308 https://other.example/?x=1'],
    [['/a', '/b', temporary], '/a', '307 /b'],
    [['/a', '/b', { statusCode: 302 }], '/a', '302 /b'],
    [['/a', undefined, { statusCode: 410 }], '/a', 'gone'],
    [['/a', '/b', { isEnabled: false }], '/a', 'missing'],
    [['/blog/:year/:month/:day/:slug', '/j/:slug'], '/blog/2020/01/02/Caf%C3%A9/', '308 /j/Caf%C3%A9'],
    [['/docs/:path*', '/new/:path*'], '/docs', '308 /new'],
    [['/docs/:path*', '/new/:path*'], '/docs/a/b', '308 /new/a/b'],
    [['/docs/:path*', '/new/:path*'], '/docsets', 'missing'],
    [['/p/:id(\\d+)', '/b?id=:id', pattern], '/p/12', '308 /b?id=12'],
    [['/p/:id(\\d+)', '/b?id=:id', pattern], '/p/x', 'missing'],
    [['/p/:a-:b', '/:b/:a/z', pattern], '/p/x-y', '308 /y/x/z'],
    [['/p/:file.:type?', '/q/:file', pattern], '/p/a.html', '308 /q/a'],
    [['/año/:slug', '/y/:slug'], '/A%C3%91O/x', '308 /y/x'],
    [['/fonts/(.*).woff', '/f/$1', pattern], '/fonts/a/b.woff', '308 /f/a/b'],
    [['/cmd/tool_*', '/tools#:splat', pattern], '/cmd/tool_get', '308 /tools#get'],
    [['^/(.*)/get\\.html$', '/$1/get.cgi', regex], '/a/b/get.html', '308 /a/b/get.cgi'],
    [['^/post/(?<id>\\d+)', '/p/$<id>', regex], '/post/7/x', '308 /p/7'],
    [['^/posts?/x', '/b', regex], '/post/x', '308 /b'],
    [['^/Old$', '/b', regex], '/old', 'missing'],
    [['^/old(/.*)$', 'https://other.example$1', regex], '/old/x', '308 https://other.example/x'],
  ])('%j answers %s with %s', async (rule, url, expected) => {
    expect(await testSite([rule]).answer(url)).toBe(expected)
  })

  it('applies from its start until its end', async () => {
    const [startsAt, endsAt] = [NOW, NOW + 1000].map((time) => new Date(time).toISOString())
    const { answer } = testSite([['/a', '/b', { startsAt, endsAt }]])
    const answers = await Promise.all([-1, 0, 999, 1000].map((ms) => answer('/a', { now: NOW + ms })))
    expect(answers).toEqual(['missing', '308 /b', '308 /b', 'missing'])
  })

  it('sends another host’s visitors to the site’s own origin, ahead of its pages', async () => {
    const { answer } = testSite([['blog.example.com/*', '/blog/*', pattern]], ['/', '/blog'])
    const host = 'blog.example.com:443'
    expect(await answer('/hello?x=1', { host })).toBe('308 https://example.com/blog/hello?x=1')
    expect(await answer('/', { host })).toBe('308 https://example.com/blog')
    expect(await answer('/')).toBe('page')
  })

  it('follows a page, and does nothing while the page is unpublished', async () => {
    const rule = ['/a', undefined, { destinationNode: { _ref: '/é?' } }]
    expect(await testSite([rule], ['/é?']).answer('/a')).toBe('308 /%C3%A9%3F')
    expect(await testSite([rule]).answer('/a')).toBe('missing')
  })

  it('is made from each readable old path', () => {
    const rules = oldPathRules({ _id: 'n', oldPaths: ['/A/:b', 7, 'no-slash'] }, SITE)
    expect(rules).toMatchObject([{ key: '/a/:b', status: 308, target: { kind: 'node', nodeId: 'n' } }])
  })
})

describe('precedence', () => {
  const rules = [
    ['/x/:slug', '/by-pattern'],
    ['/x/a', '/by-exact'],
    ['/x/a', '/by-force', { force: true }],
  ]
  const moves = { '/x/a': '/by-move' }

  it('is forced rule, live page, exact rule, move, pattern, 404', async () => {
    const sites = [
      testSite(rules, ['/x/a'], moves),
      testSite(rules.slice(0, 2), ['/x/a'], moves),
      testSite(rules.slice(0, 2), [], moves),
      testSite(rules.slice(0, 1), [], moves),
      testSite(rules.slice(0, 1)),
      testSite([]),
    ]
    expect(await Promise.all(sites.map(({ answer }) => answer('/x/a')))).toEqual([
      '308 /by-force',
      'page',
      '308 /by-exact',
      '308 /by-move',
      '308 /by-pattern',
      'missing',
    ])
  })

  it('tries patterns by order, then by age, wherever they are indexed', async () => {
    const patterns = [
      ['/:section/a', '/first'],
      ['/x/:slug', '/second'],
    ]
    expect(await testSite(patterns).answer('/x/a')).toBe('308 /first')
    expect(await testSite([...patterns, ['/x/:other', '/third', { order: -1 }]]).answer('/x/a')).toBe(
      '308 /third',
    )
  })

  it('prefers the exact rule with more conditions, then the one spelled as asked', async () => {
    const { answer } = testSite([
      ['/a', '/plain'],
      ['/a/', '/slash'],
      ['/a?p=1', '/query'],
    ])
    expect([await answer('/a'), await answer('/a/'), await answer('/a?p=1')]).toEqual([
      '308 /plain',
      '308 /slash',
      '308 /query',
    ])
  })

  it('lets a query condition beat the home page', async () => {
    const { answer } = testSite([['/?p=12', '/about']], ['/', '/about'])
    expect([await answer('/?p=12'), await answer('/?p=13')]).toEqual(['308 /about', 'page'])
  })

  it.each([{}, { force: true }])('takes a rule from one letter case to another once: %j', async (fields) => {
    const { answer } = testSite([['/foo-Bar', '/foo-bar', { statusCode: 301, ...fields }]], ['/foo-bar'])
    expect([await answer('/foo-Bar'), await answer('/foo-bar')]).toEqual(['301 /foo-bar', 'page'])
  })

  it('respells a page’s address in one hop, and leaves the app’s own paths alone', async () => {
    const { answer } = testSite([['/:path*', '/a/b']], ['/a/b'])
    expect(await answer('/A/b/?x=1')).toBe('308 /a/b?x=1')
    expect(await answer('/a%2Fb')).toBe('308 /a/b')
    expect(await answer('/sitemap.xml')).toBe('unknown')
  })

  it('calls an undecodable path malformed', async () => {
    expect([await testSite([]).answer('/x/%A0'), await testSite([]).answer('/x%00')]).toEqual([
      'malformed',
      'malformed',
    ])
  })

  it('keeps to its rules while content is unreachable', async () => {
    const { rules, source } = testSite([['/a', '/b']])
    const lookUp = async (path) => ({ rules: path === '/a' ? rules : [], place: { kind: 'unknown' } })
    const ask = (pathname) =>
      resolveRequest({ host: 'example.com', pathname, search: '', now: NOW }, { ...source, lookUp })
    expect([await ask('/a'), await ask('/page')]).toMatchObject([{ location: '/b' }, { kind: 'unknown' }])
  })
})

describe('chains and loops', () => {
  it('serves a chain through patterns and moves as one hop, and names every link', async () => {
    const rules = [
      ['/a', '/old/b#part', { statusCode: 301 }],
      ['/old/:slug', '/:slug'],
    ]
    expect(await testSite(rules, ['/c'], { '/b': '/c' }).resolve('/a?q=1')).toEqual({
      kind: 'redirect',
      status: 301,
      location: '/c?q=1#part',
      ruleIds: ['r0000', 'r0001', 'move'],
    })
  })

  it('is permanent only if every link is', async () => {
    const { answer } = testSite([
      ['/a', '/b'],
      ['/b', '/c', { statusCode: 302 }],
      ['/c', '/d'],
    ])
    expect([await answer('/a'), await answer('/c')]).toEqual(['302 /d', '308 /d'])
  })

  it('says at once that a permanent chain ends in 410', async () => {
    const { answer } = testSite([
      ['/a', '/gone'],
      ['/b', '/gone', temporary],
      ['/gone', undefined, { statusCode: 410 }],
    ])
    expect([await answer('/a'), await answer('/b')]).toEqual(['gone', '307 /gone'])
  })

  it('leaves out the rules of a loop, and keeps the one that leads into it', async () => {
    const rules = [
      ['/in', '/a'],
      ['/a', '/b', { force: true }],
      ['/b', '/a'],
    ]
    const { answer } = testSite(rules, ['/a'])
    expect([await answer('/in'), await answer('/a'), await answer('/b')]).toEqual([
      '308 /a',
      'page',
      'missing',
    ])
  })

  it('finds loops that grow, that cross hosts, and that go through the host asked', async () => {
    expect(await testSite([['/d/:path*', '/d/v2/:path*']]).answer('/d/x')).toBe('missing')
    expect(await testSite([['/d/:path*', '/d/v2/:path*']], ['/d/v2/x']).answer('/d/x')).toBe('308 /d/v2/x')
    const crossing = [
      ['/blog/:slug', 'https://blog.example.com/:slug'],
      ['https://blog.example.com/:slug', '/blog/:slug'],
    ]
    expect(await testSite(crossing).answer('/blog/x')).toBe('missing')
    const alias = testSite([['/a', 'https://www.example.com/a']])
    expect(await alias.answer('/a', { host: 'www.example.com' })).toBe('missing')
  })

  it('follows a chain up to its limit, and no longer one', async () => {
    const chain = (length) => testSite(Array.from({ length }, (_, n) => [`/n${n}`, `/n${n + 1}`]))
    expect(await chain(MAX_HOPS).answer('/n0')).toBe('308 /n200')
    expect(await chain(MAX_HOPS + 1).answer('/n0')).toBe('missing')
  })

  it('uses one pattern 8 times in a chain, and no more', async () => {
    const peeling = testSite([['/x/:rest+', '/:rest+', { match: 'pattern' }]], ['/end'])
    expect(await peeling.answer(`${'/x'.repeat(8)}/end`)).toBe('308 /end')
    expect(await peeling.answer(`${'/x'.repeat(9)}/end`)).toBe('missing')
  })
})
