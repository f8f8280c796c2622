import fc from 'fast-check'
import { expect, test } from 'vitest'
import { HONEYPOT } from './kinds'
import { parseSubmission } from './parse'

const CONTACT = {
  kind: 'contact',
  page: '/write',
  topic: 'Write',
  name: 'Ada',
  email: 'ada@example.com',
  message: 'Hello',
}

function parse(fields) {
  const data = new FormData()
  for (const [name, value] of Object.entries({ ...CONTACT, ...fields })) data.set(name, value)
  return parseSubmission(data)
}

test('keeps only the fields of the kind, tidied', () => {
  const { submission } = parse({ name: ' Ada\u0000 ', message: 'One\r\ntwo', phone: '1', _id: 'settings' })
  expect(submission).toEqual({ ...CONTACT, message: 'One\ntwo' })
})

test('leaves out optional fields that are blank', () => {
  expect(Object.keys(parse({ kind: 'register', phone: ' ' }).submission)).toEqual([
    'kind',
    'page',
    'topic',
    'name',
    'email',
  ])
})

test('names every mistake, and gives back what was typed', () => {
  const values = { name: '  ', email: 'ada@example', message: 'x'.repeat(5001) }
  expect(parse(values)).toEqual({
    values,
    mistakes: { name: 'missing', email: 'notEmail', message: 'tooLong' },
  })
})

test.each([
  ['name', 'contact', 200],
  ['email', 'contact', 254],
  ['message', 'contact', 5000],
  ['phone', 'register', 40],
  ['notes', 'register', 2000],
])('%s in a %s form holds %i characters, and one more is a mistake', (name, kind, limit) => {
  const [most, over] = [limit, limit + 1].map((length) => '@example.com'.padStart(length, 'é'))
  expect(parse({ kind, [name]: most }).submission[name]).toBe(most)
  expect(parse({ kind, [name]: over })).toEqual({
    values: expect.objectContaining({ [name]: over }),
    mistakes: { [name]: 'tooLong' },
  })
})

test.each([500, 501])('keeps 500 characters of a page and a heading of %i', (length) => {
  const [sent, kept] = ['x'.repeat(length), 'x'.repeat(500)]
  expect(parse({ page: sent, topic: sent }).submission).toMatchObject({ page: kept, topic: kept })
})

test('counts a line break as one character', () => {
  expect(parse({ message: `${'x\r\n'.repeat(2499)}xx` }).submission.message).toHaveLength(5000)
})

test.each(['josé@example.com', "o'neil+trees@mail.example.co.uk", 'a@bücher.example'])(
  'accepts %s',
  (email) => {
    expect(parse({ email }).submission.email).toBe(email)
  },
)

test.each([
  'ada',
  'a b@example.com',
  'a@example..com',
  'a@example.com,b@example.com',
  'a@example.com\nBcc: b',
])('refuses %j', (email) => {
  expect(parse({ email }).mistakes).toEqual({ email: 'notEmail' })
})

test('accepts nothing from an unknown form, a filled honeypot or a file', () => {
  expect(parse({ kind: 'constructor' }).submission).toBeUndefined()
  expect(parse({ [HONEYPOT]: 'https://example.com' }).submission).toBeUndefined()
  expect(parse({ message: new Blob(['Hello']) }).mistakes).toEqual({ message: 'missing' })
})

test('any message is either refused or well formed, and comes back as typed', () => {
  const property = fc.property(fc.string({ unit: 'binary' }), (message) => {
    const { values, mistakes, submission } = parse({ message })
    expect(values.message).toBe(message)
    expect(submission ? submission.message.isWellFormed() : mistakes.message === 'missing').toBe(true)
  })
  fc.assert(property, { seed: 1 })
})
