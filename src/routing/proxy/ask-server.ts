import { environment } from '@/env/environment'
import { KEY_HEADER, ROUTING_ROUTE, type Ask } from '../protocol'

/** Long enough for a new server to load its rules, or for `next dev` to compile the route. */
const TIMEOUT_MS = 60_000

/** Calls this deployment's own server. The request's cookies go along only for an editor's preview. */
export function fetchOwn(
  request: Request,
  path: string,
  { body, isPreview, method = body ? 'POST' : 'GET' }: { body?: string; isPreview: boolean; method?: string },
) {
  const { ownOrigin, internalKey, protectionBypass } = environment()
  const headers = new Headers({ [KEY_HEADER]: internalKey, 'accept-encoding': 'identity' })
  if (protectionBypass) headers.set('x-vercel-protection-bypass', protectionBypass)
  if (isPreview) headers.set('cookie', request.headers.get('cookie') ?? '')
  return fetch(new URL(path, ownOrigin ?? request.url), {
    method,
    headers,
    body,
    redirect: 'error',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  })
}

export const askServer =
  (request: Request): Ask =>
  async (question, about) => {
    const body = JSON.stringify({ question, about })
    const response = await fetchOwn(request, ROUTING_ROUTE, { body, isPreview: question === 'draft' })
    if (!response.ok)
      throw new Error(`The routing route answered ${response.status}: ${await response.text()}`)
    return response.json()
  }
