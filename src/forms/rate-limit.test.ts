import { expect, test } from 'vitest'
import { PER_SENDER, PER_SERVER, createRateLimit, senderOf } from './rate-limit'

const admitted = (count, attempt) =>
  Array.from({ length: count }, (_, index) => attempt(index)).filter(Boolean).length

test('limits one sender for a minute, and no one else', () => {
  const admits = createRateLimit()
  expect(admitted(50, () => admits('a', 0))).toBe(PER_SENDER)
  expect(PER_SENDER).toBe(10)
  expect(admits('b', 1)).toBe(true)
  expect(admits('a', 59_999)).toBe(false)
  expect(admits('a', 60_000)).toBe(true)
})

test('limits all senders together', () => {
  const admits = createRateLimit()
  expect(admitted(1000, (index) => admits(`sender ${index}`, 0))).toBe(PER_SERVER)
  expect(PER_SERVER).toBe(300)
})

test('knows a sender by the address that the nearest proxy added', () => {
  expect(senderOf(new Headers({ 'x-forwarded-for': '192.0.2.1, 192.0.2.2' }))).toBe('192.0.2.2')
})
