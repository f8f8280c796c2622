import { NextResponse, type NextFetchEvent, type NextRequest } from 'next/server'
import { resolveRequest, type Outcome, type RoutingSource } from '@/redirects'
import { INTERNAL_SEGMENT } from '@/tree/reserved-paths'
import { decodePath, encodePath, segmentsOf, splitPath } from '@/tree/paths'
import { isFromProxy } from '../is-from-proxy'
import { recordHit, recordMiss } from '../traffic'
import { askServer } from './ask-server'
import { answerFormPost } from './form-post'
import { laterPageOfListing } from './later-page'
import { createMemory } from './memory'
import { hasPreviewCookie, plainText, screen } from './screens'

/** Once decoded: the deepest path that the tree allows is longer than this when it is percent-encoded. */
const MAX_PATH_LENGTH = 8192

const sourceFor = createMemory()

/** Decides what every URL of the site is. Pages are cached and see no query string, so they could not. */
export async function routeRequest(request: NextRequest, event: NextFetchEvent): Promise<Response> {
  const { pathname, search } = new URL(request.url)
  // A path that is not UTF-8 can still be a rule's source: old sites had such addresses.
  const path = decodePath(pathname) ?? pathname
  if (path.length > MAX_PATH_LENGTH)
    return plainText(414, `This address is over ${MAX_PATH_LENGTH} characters long.`)
  if (segmentsOf(path)[0] === INTERNAL_SEGMENT) {
    return isFromProxy(request) ? NextResponse.next() : screen(request, 'missing', path)
  }

  const postAnswer = request.method === 'POST' && (await answerFormPost(request, path))
  if (postAnswer) return postAnswer

  const later = (work: Promise<unknown> | undefined) => work && event.waitUntil(work)
  const source = await sourceFor(askServer(request), later)
  const host = request.headers.get('x-forwarded-host') ?? request.headers.get('host') ?? ''
  const outcome = await resolveRequest({ host, pathname, search, now: Date.now() }, source)
  if (await isDraftPage(request, outcome, path)) return NextResponse.next()

  switch (outcome.kind) {
    case 'page':
      return (await laterPageOfListing(request, outcome.place)) ?? NextResponse.next()
    case 'redirect':
      later(recordHit(outcome.ruleIds))
      return redirect(request, outcome)
    case 'gone':
      later(recordHit(outcome.ruleIds))
      return screen(request, 'gone', path)
    case 'missing': {
      // A site with no home page yet says how to get one.
      if (path === '/') return NextResponse.next()
      const markdown = await markdownForm(request, source, path)
      if (!markdown) later(recordMiss(outcome.path))
      return markdown ?? screen(request, 'missing', path)
    }
    case 'malformed':
      return plainText(400, 'This address is not valid.')
    case 'unknown':
      return NextResponse.next()
  }
}

/** Browsers keep a permanent redirect for good unless told otherwise, and a page can move back. */
const redirect = (request: NextRequest, { status, location }: Extract<Outcome, { kind: 'redirect' }>) =>
  new Response(null, {
    status,
    headers: {
      location: new URL(location, request.url).href,
      'cache-control': 'public, max-age=0, must-revalidate',
    },
  })

async function isDraftPage(request: NextRequest, outcome: Outcome, path: string): Promise<boolean> {
  if (outcome.kind === 'page' || path.endsWith('/') || !hasPreviewCookie(request)) return false
  const answer = await askServer(request)('draft', path).catch(() => undefined)
  return answer?.isPage ?? false
}

/** `/fruit/pears.md` is the Markdown form of `/fruit/pears`, and follows it when it moves. */
async function markdownForm(request: NextRequest, source: RoutingSource, path: string) {
  if (!path.endsWith('.md')) return undefined
  const asked = path.slice(0, -'.md'.length)
  const { slugs } = splitPath(asked)
  const pagePath = slugs.join('/') === 'index' ? asked.slice(0, -'/index'.length) || '/' : asked
  const { place } = await source.lookUp(pagePath)
  if (place.kind !== 'page' && place.kind !== 'moved') return undefined
  if (place.path === pagePath) {
    return NextResponse.rewrite(
      new URL(`/api/markdown${encodePath(pagePath.replace(/\/$/, ''))}`, request.url),
    )
  }
  const location = `${encodePath(place.path === '/' ? '/index' : place.path)}.md`
  return redirect(request, { kind: 'redirect', status: 308, location, ruleIds: [] })
}
