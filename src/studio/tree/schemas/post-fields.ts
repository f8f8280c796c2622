import { defineArrayMember, defineField } from 'sanity'
import { DEFAULT_LANGUAGE } from '@/languages'
import { isNodeType } from '@/tree/node-types'
import { TYPE } from '@/type-names'

/** In the editor's time zone. The Swedish locale writes dates as ISO 8601 does. */
const today = () => new Date().toLocaleDateString('sv')

const categories = defineField({
  name: 'categories',
  description: 'A post is listed in each of these, and in the categories above them.',
  type: 'array',
  of: [
    defineArrayMember({
      type: 'reference',
      title: 'Category',
      to: [{ type: TYPE.category }],
      options: {
        disableNew: true,
        filter: ({ document }) => ({
          filter: 'defined(parent._ref) && coalesce(language, $language) == $language',
          params: { language: document.language ?? DEFAULT_LANGUAGE },
        }),
      },
    }),
  ],
  validation: (rule) => rule.unique(),
})

export const postFields = [
  defineField({ name: 'publishedAt', title: 'Date', type: 'date', initialValue: today }),
  defineField({ name: 'author', type: 'reference', to: [{ type: TYPE.author }] }),
  ...(isNodeType(TYPE.category) ? [categories] : []),
  defineField({ name: 'body', type: 'richTextBody' }),
  defineField({
    name: 'tableOfContents',
    title: 'Show a table of contents',
    type: 'boolean',
    initialValue: true,
  }),
]
