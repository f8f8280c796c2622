import { defineArrayMember, defineType } from 'sanity'
import type { SiteContext } from '@/redirects/rule'
import { ListWithMessages } from './field-with-messages'
import { validateOldPath } from './validation'

export const oldPathsType = (site: SiteContext) =>
  defineType({
    name: 'oldPaths',
    title: 'Old paths',
    description: 'Addresses from an earlier site that should lead here. Moves within this site need none.',
    type: 'array',
    components: { input: ListWithMessages },
    of: [
      defineArrayMember({
        type: 'string',
        placeholder: '/about-us.html',
        validation: (rule) => [
          rule.custom(validateOldPath('error', site)),
          rule.custom(validateOldPath('warning', site)).warning(),
        ],
      }),
    ],
    validation: (rule) => rule.unique(),
  })
