import { formatDate } from '@/blocks/fields/card/to-card'
import { complete, text } from '@/blocks/kit/values'
import type { PageData } from '@/content/get-page'
import { fieldTitle, nodeType, type NodeField } from '@/tree/node-types'

function format({ type }: NodeField, value: unknown, language: string) {
  if (typeof value === 'number') return value.toLocaleString(language)
  return type === 'date' ? formatDate(text(value), language) : text(value)
}

/** The fields that a node's type declares for itself. */
export function Facts({ page: { node, facts, context } }: { page: PageData }) {
  const rows = complete(nodeType(node._type)?.fields, (field) => {
    const value = format(field, facts[field.name], context.language)
    return value ? { title: fieldTitle(field, context.language), value } : undefined
  })
  if (rows.length === 0) return null
  return (
    <dl className="wire mt-4 flex flex-wrap gap-x-12 gap-y-4 pt-5">
      {rows.map(({ title, value }) => (
        <div key={title} className="min-w-0">
          <dt className="eyebrow text-muted">{title}</dt>
          <dd className="font-display text-xl">{value}</dd>
        </div>
      ))}
    </dl>
  )
}
