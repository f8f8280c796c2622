import 'server-only'
import { setTimeout as sleep } from 'node:timers/promises'
import { SIGNATURE_HEADER_NAME, isValidSignature } from '@sanity/webhook'
import { revalidateTag } from 'next/cache'
import { after } from 'next/server'
import { isBodyOver } from '@/body-size'
import { environment } from '@/env/environment'
import { TYPE } from '@/type-names'
import { writeClient } from '../client'
import { TAG, twinOf } from '../tags'
import { changeSchema, type Change } from './definition'
import { expiredTags } from './expired-tags'
import { recordMove } from './record-move'
import { retireRemovalRule } from './retire-removal-rule'

/** Longer than queries lag behind a commit, or than a render takes. */
const SETTLE_MS = 2000

/** A stale page is shown once and refreshed. A stale answer to the proxy would be remembered. */
const NEVER_STALE: string[] = [TAG.seats, TAG.paths, TAG.rules]

const MAX_BODY_BYTES = 1_000_000

/** Marks a webhook that one instance passes on to the others. */
const RELAYED = 'x-espalier-relayed'

const refuse = (status: number, error: string) => Response.json({ error }, { status })

/** Handles the content service's webhook. Deliveries may come late, twice or out of order: each step allows that. */
export async function receiveWebhook(request: Request): Promise<Response> {
  const { webhookSecret } = environment()
  if (!webhookSecret) return refuse(503, 'Webhooks are off: SANITY_WEBHOOK_SECRET is not set.')
  const signature = request.headers.get(SIGNATURE_HEADER_NAME)
  if (!signature) return refuse(401, 'The signature is missing.')
  if (await isBodyOver(request, MAX_BODY_BYTES)) return refuse(413, 'The body is over 1 MB.')

  const body = await request.text()
  if (!(await isValidSignature(body, signature, webhookSecret))) return refuse(401, 'The signature is wrong.')
  const change = parseChange(body)
  if (!change)
    return refuse(400, 'The webhook has the wrong projection. `npm run doctor` prints the right one.')

  const failures = request.headers.has(RELAYED) ? [] : await actOn(change, body, signature)
  const tags = expiredTags(change)
  expire(tags)
  // A 5xx asks for the delivery again.
  return failures.length > 0 ? refuse(502, failures.join(' ')) : Response.json({ expired: tags })
}

function parseChange(body: string): Change | undefined {
  try {
    return changeSchema.parse(JSON.parse(body))
  } catch {
    return undefined
  }
}

/** What only the first instance to hear of a change does. Returns what has to be tried again. */
async function actOn(change: Change, body: string, signature: string): Promise<string[]> {
  const { webhookPeers, deployHookUrl, pinAllRedirects } = environment()
  const client = writeClient()
  const failures: string[] = []
  if (client) {
    await recordMove(client, change).catch(() => failures.push('The move could not be recorded.'))
    await retireRemovalRule(client, change).catch(() =>
      failures.push('An old redirect could not be switched off.'),
    )
  }

  const headers = { [SIGNATURE_HEADER_NAME]: signature, [RELAYED]: '1' }
  for (const peer of webhookPeers) after(post(new URL('/api/webhook', peer), { body, headers }))

  const changesConfig = [change.before, change.after].some(
    (side) =>
      (side?._type === TYPE.redirect || side?._type === TYPE.import) && (side.pinned || pinAllRedirects),
  )
  if (deployHookUrl && changesConfig) after(post(new URL(deployHookUrl), {}))
  return failures
}

/** Only the host is logged, because a deploy hook's path is its secret. */
async function post(url: URL, init: RequestInit): Promise<void> {
  const response = await fetch(url, { ...init, method: 'POST', signal: AbortSignal.timeout(10_000) }).catch(
    () => null,
  )
  if (!response?.ok)
    console.warn(`The webhook's call to ${url.host} failed: ${response?.status ?? 'no answer'}.`)
}

function expire(tags: string[]): void {
  for (const tag of tags) revalidateTag(tag, { expire: 0 })
  after(async () => {
    await sleep(SETTLE_MS)
    for (const tag of tags) revalidateTag(twinOf(tag), NEVER_STALE.includes(tag) ? { expire: 0 } : 'max')
  })
}
