import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { FileError } from '@/files/file-error'
import { parseRule } from '../parse-rule'
import { SITE, testSite } from '../test-site'
import { MAX_ENTRIES, readRedirects } from './read-redirects'

const read = (text, options = {}) => readRedirects(Buffer.from(text), { fileName: 'list', ...options })
const problemOf = (entry) => entry.problem ?? parseRule(entry.fields, SITE).problem

/** Each file is judged by what the site would answer, and by the lines that it rejects. */
async function expectFile(text, answers, rejected = {}, options = {}) {
  const file = read(text, options)
  const problems = file.entries.filter(problemOf).map((entry) => [entry.line, problemOf(entry)])
  expect(Object.fromEntries(problems)).toEqual(
    Object.fromEntries(Object.entries(rejected).map(([line, part]) => [line, expect.stringContaining(part)])),
  )
  const { answer } = testSite(
    file.entries.filter((entry) => !problemOf(entry)).map(({ fields }) => ['', '', fields]),
  )
  for (const [url, expected] of Object.entries(answers)) expect(await answer(url), url).toBe(expected)
  return file
}

describe('spreadsheets', () => {
  it.each([
    ['no header', '/old,/new\n/b,/c'],
    ['Shopify', 'Redirect from,Redirect to\n/old,/new'],
    ['a title, semicolons and spaces', 'Our redirects, 2027\n\n To ; From \n /new ; /old \n;\n'],
    ['a commented header', '# Generated.\n# FROM-URL\tTO-URL\n/old\t/new'],
    ['an unknown header', 'Nr;Ancienne;Nouvelle\n1;/old;/new'],
    ['a delimiter line', 'sep=|\nsource|destination\n/old|/new'],
    ['JSON with column names', '[{"from": "/old", "to": "/new"}]'],
  ])('reads %s', (_, text) => expectFile(text, { '/old': '308 /new' }))

  it('takes sources literally unless told otherwise, and says so', async () => {
    const text = '/css/:hover,/a\n/x/*,/b/*'
    const { notices } = await expectFile(text, {
      '/css/:hover': '308 /a',
      '/css/b': 'missing',
      '/x/*': '308 /b/*',
    })
    expect(notices.join()).toContain('read literally')
    await expectFile(text, { '/css/b': '308 /a', '/x/y': '308 /b/y' }, {}, { hasPatterns: true })
  })

  it('reads Redirection, with and without a header', async () => {
    await expectFile(
      'source,target,regex,code,type,hits,title,status\n"^/p/(\\d+)",/q/$1,1,302,url,9,,active\n/off,/b,0,301,url,0,,disabled\n/x,,0,404,error,0,,active\n/y\\?a=(.*),/b,1,301,url,0,,active',
      { '/p/7': '302 /q/7', '/off': 'missing' },
      { 4: 'must be 301', 5: 'query string' },
    )
    const { entries } = await expectFile('/a;/b;0;https\n/c;/d;0;302', { '/a': '308 /b', '/c': '302 /d' })
    expect(entries[0].warnings).toEqual(['“https” is not a status, and was ignored.'])
  })

  it('reads Yoast', () =>
    expectFile(
      'Origin,Target,Type,Format\nold/page,new,301,plain\ngone,,410,plain\n^/t/(.*),/tag/$1,307,regex\nlaw,,451,plain',
      { '/old/page': '301 /new', '/gone': 'gone', '/t/x': '307 /tag/x' },
      { 5: 'must be 301' },
    ))

  it('reads Rank Math', () =>
    expectFile(
      'id,source,matching,destination,type,category,status\n1,old,exact,https://example.com/new,301,,active\n2,shop.v1,start,/s,302,,active\n3,.php,end,/e,301,,active\n4,^n/(\\d+)$,regex,/m/$1,301,,active\n5,off,contains,/c,301,,inactive',
      {
        '/old': '301 https://example.com/new',
        '/shop.v1/x': '302 /s',
        '/shopXv1': 'missing',
        '/a.php': '301 /e',
        '/n/1/': '301 /m/1',
        '/off': 'missing',
      },
    ))

  it('reads Wagtail, and names the columns that it ignores', async () => {
    const { notices } = await expectFile('Site,Type,From,To\n1,temporary,/a,/b\n1,permanent,/c,/d', {
      '/a': '307 /b',
      '/c': '308 /d',
    })
    expect(notices).toEqual(['These columns were ignored: Site.'])
  })

  it('reads a header with remarks in brackets, and prefers a column without', async () => {
    const { notices } = await expectFile(
      'Old URL (current site),Owner,New URL (new site),Status (crawl),Status\n/a,Sam,/b,404,302',
      { '/a': '302 /b' },
    )
    expect(notices).toEqual(['These columns were ignored: Owner, Status (crawl).'])
  })

  it('says when sources name a host, and when there are none', () => {
    expect(read('https://old.example/a,/b\n/c,/d').notices.join()).toContain('are on old.example.')
    expect(read('from,to').notices).toEqual(['The file holds no redirects.'])
  })

  it('rejects a day that does not exist, and an order with a thousands separator', () =>
    expectFile(
      'from;to;ends;order\n/a;/b;2099-04-31;\n/c;/d;;1.200\n/e;/f;;1,200\n/g;/h;2099-04-30 23:00-05:00;1.5',
      { '/g': '308 /h' },
      { 2: 'Write the time', 3: 'plain number', 4: 'plain number' },
    ))

  it('rejects what it would have to guess', () =>
    expectFile(
      'from,to,starts,enabled\n/a,/b,01/02/2027,\n/c,/d,,perhaps\ne,/f,,\n/g,/h,2020/01/31 09:00,yes\n/i',
      { '/g': '308 /h' },
      { 2: 'Write the time', 3: 'neither true nor false', 4: 'Start with a slash', 6: 'Enter an address' },
    ))
})

it('reads Netlify’s _redirects', async () => {
  const text = `# Comment
    /a(1):x   /b
    /news/:year/*  /j/:year/:splat  302!  # why
    /store id=:id  /shop/:id  301
    /cmd_*  /cmds#:splat
    /spa/*  /index.html  200
    /  /de  302  Language=de
    /*/x  /b
    /alone`
  const { entries } = await expectFile(
    text,
    {
      '/a(1):x': '301 /b',
      '/news/2020/a/b': '302 /j/2020/a/b',
      '/store?id=7': '301 /shop/7',
      '/cmd_get': '301 /cmds#get',
    },
    { 6: 'rewrite', 7: 'Language=de', 8: 'only at the end', 9: 'Expected a source' },
  )
  expect(entries.slice(0, 2).map(({ fields }) => fields.force)).toEqual([false, true])
})

it('reads vercel.json, and counts its lines', async () => {
  const redirects = [
    { source: '/a\\(1\\)', destination: '/b#top' },
    { source: '/p/:id(\\d+)', destination: '/q/:id', permanent: false },
    {
      source: '/s',
      destination: '/t/:n',
      statusCode: '301',
      has: [{ type: 'query', key: 'id', value: '(?<n>.*)' }],
    },
    { source: '/c', destination: '/d', has: [{ type: 'cookie', key: 'x' }] },
    7,
  ]
  const list = `[\n${redirects.map((each) => JSON.stringify(each)).join(',\n')}\n]`
  const answers = { '/a(1)': '308 /b#top', '/p/1': '307 /q/1', '/s?id=2': '301 /t/2' }
  await expectFile(list, answers, { 5: 'cookie', 6: 'source' })
  await expectFile(`{"headers": [{"source": "["}],\n"redirects": ${list}}`, answers, {
    6: 'cookie',
    7: 'source',
  })
})

it('reads Redirection’s JSON', () => {
  const item = (url, more) => ({
    url,
    action_type: 'url',
    action_code: 301,
    action_data: { url: '/to' },
    group_id: 1,
    ...more,
  })
  const redirects = [
    item('^/R/.*', { regex: true, position: 2, match_data: { source: { flag_case: true } } }),
    item('^/r/first', { regex: true, position: 1, action_code: 302 }),
    item('/gone', { action_type: 'error', action_code: 410, action_data: null }),
    item('/off', { group_id: 2 }),
    item('/login', { match_type: 'login' }),
  ]
  return expectFile(
    JSON.stringify({ groups: [{ id: 2, enabled: false }], redirects }),
    { '/r/x': '301 /to', '/r/first': '302 /to', '/gone': 'gone', '/off': 'missing' },
    { 1: '“login”' },
  )
})

it('reads Apache’s directives', async () => {
  const text = `Options -Indexes
Redirect Permanent /old /new
redirect "/a b/" \\
  https://other.example/c/
Redirect gone /gone
RedirectMatch 301 ^/(.*)/get\\.html$ /$1/get.cgi
Redirect /v /ref/\${version}
RewriteRule ^x$ /y [R]
<If "%{HTTP_HOST} == 'a'">
Redirect /in /out
</If>`
  const { notices } = await expectFile(
    text,
    {
      '/old': '301 /new',
      '/old/x/y': '301 /new/x/y',
      '/older': 'missing',
      '/a%20b/': '302 https://other.example/c/',
      '/gone/x': 'gone',
      '/m/get.html': '301 /m/get.cgi',
    },
    { 7: '${version}', 8: 'RewriteRule', 10: 'conditional' },
  )
  expect(notices).toEqual(['Other directives were ignored: Options.'])
})

it('reads Squarespace’s mappings', () =>
  expectFile(
    '/old -> /new 301\n/blog/[name] -> /posts/[name] 302\nnonsense',
    { '/old': '301 /new', '/blog/2020/1/x': '302 /posts/2020/1/x' },
    { 3: 'Expected a mapping' },
  ))

it.each([
  ['%PDF-1.7', 'list: This is a PDF document'],
  ['<!DOCTYPE html><p>', 'HTML or XML'],
  ['{"name": "package"}', 'neither a list of redirects'],
  ['[{"source": ', 'not valid JSON'],
  ['Dear all,\nhello', 'No redirects were found'],
  [`/a${' a=b=c'.repeat(100)}`, 'No redirects were found'],
  ['\n# nothing\n', 'holds no redirects'],
  [`/a,/${'b'.repeat(20_000)}`, 'Line 1 is over'],
])('refuses another kind of file, by name: %#', (text, message) => expect(() => read(text)).toThrow(message))

it('takes rows up to its limit', () => {
  const rows = '/a->/b\n'.repeat(MAX_ENTRIES)
  expect(read(rows).entries).toHaveLength(MAX_ENTRIES)
  expect(() => read(`${rows}/a->/b`)).toThrow('over 500,000 rows')
})

it('reads any file as entries, or refuses it in words', () => {
  const pieces = [
    ...',;\t"\n\r #[]{}:*\\!?=',
    '/a',
    '/b ',
    ' -> ',
    '301',
    'Redirect ',
    'RedirectMatch ',
    'from,to,starts,regex\n',
    '{"source":',
    '"url"',
    'PK\x03\x04',
    '\ud800',
  ]
  const text = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 30 }).map((each) => Buffer.from(each))
  const item = fc.dictionary(
    fc.constantFrom('source', 'url', 'from', 'to', 'has', 'match', 'action_type', 'position'),
    fc.jsonValue(),
  )
  const json = fc.array(item).map((items) => Buffer.from(JSON.stringify(items)))
  fc.assert(
    fc.property(fc.oneof({ arbitrary: text, weight: 6 }, json, fc.uint8Array()), (bytes) => {
      try {
        for (const entry of readRedirects(bytes, { fileName: 'list' }).entries)
          expect(problemOf(entry)).not.toBe('')
      } catch (error) {
        expect(error).toBeInstanceOf(FileError)
      }
    }),
    { seed: 5, numRuns: 1000 },
  )
})
