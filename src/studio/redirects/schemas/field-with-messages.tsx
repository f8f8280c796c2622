import { Stack } from '@sanity/ui'
import type { ReactNode } from 'react'
import type { FormNodeValidation } from 'sanity'
import { Note } from '../../tree/note'

interface Validated<Props> {
  validation: FormNodeValidation[]
  renderDefault: (props: Props) => ReactNode
}

/** The Studio keeps the validation of a field or an item behind an icon. A redirect's messages matter too much for that. */
export function FieldWithMessages<Props extends Validated<Props>>(props: Props) {
  return (
    <Stack gap={2}>
      {props.renderDefault(props)}
      {props.validation.map(({ level, message }) => (
        <Note key={message} tone={level === 'error' ? 'critical' : 'caution'}>
          {message}
        </Note>
      ))}
    </Stack>
  )
}
