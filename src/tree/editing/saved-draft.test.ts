import { expect, it } from 'vitest'
import { savedDraft } from './saved-draft'

const draft = (current, fields = {}) => ({
  _id: 'drafts.pears',
  _type: 'page',
  _rev: 'stored',
  _createdAt: '2030-01-01T00:00:00Z',
  slug: { _type: 'slug', current },
  ...fields,
})

/** The store gives each state in turn, and then stays at the last. */
function waitFor(inForm, ...states) {
  const raw = async () => [states.length > 1 ? states.shift() : states[0]].filter(Boolean)
  return savedDraft({ raw }, 'pears', () => inForm, { attempts: 5, pauseMs: 0 })
}

it('waits until the slug and the text have both been saved', async () => {
  const typed = {
    title: 'Pears',
    ...draft('pears'),
    slug: { current: 'pears', _type: 'slug' },
    _rev: 'local',
  }
  const saved = draft('pears', { title: 'Pears' })
  const states = [undefined, draft('pe'), draft('pears', { title: 'Pe' }), saved, draft('later')]
  expect(await waitFor(typed, ...states)).toEqual(saved)
})

it('never gives a draft with another URL than the one typed', () =>
  expect(waitFor(draft('pears'), draft('pe'))).rejects.toThrow('not saved yet'))

it('is not held up for good by a difference elsewhere', async () =>
  expect(await waitFor(draft('pears', { note: null }), draft('pears'))).toEqual(draft('pears')))

it('says so when the draft has gone', () => expect(waitFor(null)).rejects.toThrow('Someone else'))
