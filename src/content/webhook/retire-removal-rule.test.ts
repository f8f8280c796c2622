import { expect, it } from 'vitest'
import { startTestLake } from '@/lake/test-lake'
import { newRedirect, removalRuleId } from '@/redirects/new-redirect'
import { retireRemovalRule } from './retire-removal-rule'

const page = (current) => ({ _id: 'pears', _type: 'page', slug: { current } })

it.each([
  ['is published again', null, {}, false],
  ['moves there', page('poires'), {}, false],
  ['was there already', page('pears'), {}, true],
  ['returns under a forced rule', null, { force: true }, true],
  ['returns without the pages under it', null, { match: 'pattern' }, true],
])('the redirect left by a removal, when a page %s', async (_, before, fields, isEnabled) => {
  const { client } = await startTestLake()
  const _id = removalRuleId('/pears')
  await client.create({ _id, ...newRedirect('/pears', 'gone'), ...fields })
  await retireRemovalRule(client, { before, after: await client.create(page('pears')) })
  expect(await client.getDocument(_id)).toMatchObject({ isEnabled })
})
