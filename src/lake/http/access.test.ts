import { once } from 'node:events'
import { get } from 'node:http'

import { expect, onTestFinished, test, vi } from 'vitest'
import { WebSocket } from 'ws'

import { startTestLake, STUDIO_ORIGIN } from '../test-lake'

async function stocked() {
  const lake = await startTestLake()
  await lake.client
    .transaction()
    .create({ _id: 'private.b', _type: 'note' })
    .create({ _id: 'drafts.a', _type: 'note' })
    .create({ _id: 'a', _type: 'note', secret: { _ref: 'private.b' } })
    .commit()
  return { ...lake, api: `${lake.url}/v2025-02-19` }
}

/** `fetch` would not send these Host and Sec-Fetch headers. */
async function head(url, headers) {
  const [response] = await once(get(url, { headers }), 'response')
  response.destroy()
  return response
}

test.each(['raw', 'drafts', 'published'])(
  'with no token, the %s perspective holds only dot-free ids',
  async (perspective) => {
    const { client } = await stocked()
    const anonymous = client.withConfig({ token: undefined, perspective })
    expect(await anonymous.fetch('*{_id, "secret": secret->}')).toEqual([{ _id: 'a', secret: null }])
    expect(await anonymous.getDocuments(['drafts.a', 'private.b'])).toEqual([null, null])
  },
)

test('with no token, nothing is written and no history is read', async () => {
  const { api } = await stocked()
  const reads = [
    'export/production',
    'history/production/documents/a',
    'history/production/transactions/a',
    'history/production/events/documents/a',
    'live/events/production?includeDrafts=true',
  ]
  const writes = ['data/mutate/production', 'data/actions/production', 'assets/files/production']
  const responses = await Promise.all([
    ...reads.map((path) => fetch(`${api}/data/${path}`)),
    ...writes.map((path) => fetch(`${api}/${path}`, { method: 'POST' })),
  ])
  expect(responses.map(({ status }) => status)).toEqual(responses.map(() => 401))
})

test("the Studio's origin is the administrator; other origins, hosts and tokens are refused", async () => {
  const { api, token } = await stocked()
  const status = async (headers) => (await head(`${api}/users/me`, headers)).statusCode
  const authorization = `Bearer ${token}`

  expect(await status({ origin: STUDIO_ORIGIN, host: 'local.localhost' })).toBe(200)
  expect(await status({ authorization })).toBe(200)
  expect(await status({ authorization: 'Bearer wrong' })).toBe(401)
  expect(await status({ origin: 'http://localhost:3001' })).toBe(403)
  expect(await status({ origin: 'null' })).toBe(403)
  expect(await status({ origin: STUDIO_ORIGIN, host: 'localhost.example' })).toBe(403)
})

test("a browser's stream moves to a host of its own, with a ticket that works once", async () => {
  const { api, url } = await stocked()
  const redirect = await head(`${api}/data/listen/production?query=*`, {
    origin: STUDIO_ORIGIN,
    'sec-fetch-site': 'cross-site',
  })
  const { host, pathname, search } = new URL(redirect.headers.location)
  expect([redirect.statusCode, host]).toEqual([307, expect.stringMatching(/^s\d+\.localhost:/)])

  const follow = async () => (await head(url + pathname + search, { host, origin: 'null' })).statusCode
  expect([await follow(), await follow()]).toEqual([200, 403])
})

test.each([
  [30_000, 200],
  [30_001, 403],
])('a ticket that is %i ms old gets a %i', async (age, status) => {
  const { api, url } = await stocked()
  const clock = vi.spyOn(performance, 'now').mockReturnValue(1000)
  onTestFinished(() => clock.mockRestore())
  const redirect = await head(`${api}/data/listen/production?query=*`, {
    origin: STUDIO_ORIGIN,
    'sec-fetch-site': 'cross-site',
  })
  const { host, pathname, search } = new URL(redirect.headers.location)
  clock.mockReturnValue(1000 + age)
  expect((await head(url + pathname + search, { host, origin: 'null' })).statusCode).toBe(status)
})

test('the presence socket relays to the Studio, and to no one else', async () => {
  const { api } = await stocked()
  const connect = (origin) => new WebSocket(`${api.replace('http', 'ws')}/socket/production`, { origin })
  await expect(once(connect('http://localhost:3001'), 'open')).rejects.toThrow(/403/)

  const [listener, announcer] = [connect(STUDIO_ORIGIN), connect(STUDIO_ORIGIN)]
  await Promise.all([once(listener, 'open'), once(announcer, 'open')])
  listener.send(JSON.stringify({ id: '1', method: 'presence_subscribe' }))
  await once(listener, 'message')
  announcer.send(
    JSON.stringify({
      id: '2',
      method: 'presence_announce',
      params: { data: { sessionId: 's', locations: [] } },
    }),
  )
  const [message] = await once(listener, 'message')
  expect(JSON.parse(message).params.result).toMatchObject({ type: 'state', m: { sessionId: 's' } })

  announcer.terminate()
  const [farewell] = await once(listener, 'message')
  expect(JSON.parse(farewell).params.result).toMatchObject({ type: 'disconnect', m: { session: 's' } })
})

test('the default perspective follows the API version, and bad GROQ says where', async () => {
  const { client } = await stocked()
  const ids = (apiVersion) => client.withConfig({ apiVersion, perspective: undefined }).fetch('*._id')
  expect(await ids('2025-02-19')).toEqual(['a', 'private.b'])
  expect(await ids('2024-01-01')).toEqual(['a', 'drafts.a', 'private.b'])

  await expect(client.fetch('*[a ==]')).rejects.toMatchObject({
    statusCode: 400,
    details: { type: 'queryParseError', start: expect.any(Number) },
  })
  await expect(client.fetch('*[a == $b]')).rejects.toThrow(/\$b referenced, but not provided/)
  expect(await client.fetch('count(*[title != $long])', { long: 'x'.repeat(20_000) })).toBe(3)
})
