import { XMLParser, XMLValidator } from 'fast-xml-parser'
import { expect, test } from 'vitest'
import { sitemapFiles, sitemapIndex, streamUrlSet } from './files'

const SITE = 'https://example.com'

const entry = (href, fields = {}) => ({
  id: href,
  originalId: href,
  href,
  language: 'en',
  updatedAt: '2026-01-01T00:00:00Z',
  ...fields,
})
const entries = (length) => Array.from({ length }, (_, n) => entry(`/${n}`))

function parse(xml) {
  expect(XMLValidator.validate(xml)).toBe(true)
  return new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '' }).parse(xml)
}
const read = async (urls) => parse(await new Response(streamUrlSet(urls)).text()).urlset.url

test.each([
  [0, [0]],
  [50_000, [50_000]],
  [50_001, [50_000, 1]],
  [100_001, [50_000, 50_000, 1]],
])('%i URLs make files of %j', (count, sizes) => {
  expect(sitemapFiles(entries(count), SITE).map((file) => file.length)).toEqual(sizes)
})

test('long URLs start a new file sooner', () => {
  const files = sitemapFiles(entries(100), SITE, { urls: 100, bytes: 1000 })
  expect(files.flat()).toHaveLength(100)
  for (const file of files) expect(file.join('').length).toBeLessThanOrEqual(1000)
})

test('a file holds 50 MB of URLs, and one byte more starts another', () => {
  const markup = sitemapFiles([entry('/')], SITE)[0][0].length - 1
  const taking = (bytes) => entry('/'.padEnd(bytes - markup, 'a'))
  const sizes = (last) =>
    sitemapFiles([...Array(9999).fill(taking(5000)), taking(last)], SITE).map(({ length }) => length)
  expect([sizes(5000), sizes(5001)]).toEqual([[10_000], [9999, 1]])
})

test('a streamed file is whole, and its URLs stay text', async () => {
  const urls = await read(sitemapFiles([...entries(1200), entry("/r&d's")], SITE)[0])
  expect(urls).toHaveLength(1201)
  expect(urls.at(-1).loc).toBe(`${SITE}/r&d's`)
})

test('translations name each other, and a second one in a language names none', async () => {
  const french = { language: 'fr', originalId: '/pear' }
  const [file] = sitemapFiles(
    [entry('/pear'), entry('/fr/poire', french), entry('/fr/poire-2', french), entry('/plum')],
    SITE,
  )
  const alternates = (await read(file)).map((url) =>
    url['xhtml:link']?.map(({ hreflang, href }) => `${hreflang} ${href}`),
  )
  const all = [`en ${SITE}/pear`, `fr ${SITE}/fr/poire`, `x-default ${SITE}/pear`]
  expect(alternates).toEqual([all, all, undefined, undefined])
})

test('the index names every file', () => {
  expect(parse(sitemapIndex(2, SITE)).sitemapindex.sitemap).toEqual([
    { loc: `${SITE}/sitemaps/1.xml` },
    { loc: `${SITE}/sitemaps/2.xml` },
  ])
})
