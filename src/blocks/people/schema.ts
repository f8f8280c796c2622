import { UsersIcon } from '@sanity/icons/Users'
import { defineArrayMember, defineField } from 'sanity'
import { TYPE } from '@/type-names'
import { defineBlockSchema } from '../editing/define-block-schema'
import { sectionFields } from '../editing/fields'

export const people = defineBlockSchema({
  name: 'people',
  title: 'People',
  icon: UsersIcon,
  group: 'lists',
  fields: [
    ...sectionFields,
    defineField({
      name: 'people',
      type: 'array',
      of: [defineArrayMember({ type: 'reference', title: 'Person', to: [{ type: TYPE.author }] })],
      validation: (rule) => rule.required().min(1).unique(),
    }),
  ],
  preview: { count: ['people', 'person', 'people'] },
})
