import { Button, Text } from '@sanity/ui'
import type { ReactNode } from 'react'
import { TaskDialog } from '../../../tree/dialogs/task-dialog'

interface Props {
  title: string
  action: string
  onConfirm: () => void
  onClose: () => void
  children: ReactNode
}

export function Confirm({ title, action, onConfirm, onClose, children }: Props) {
  function confirm() {
    onClose()
    onConfirm()
  }
  const buttons = (
    <>
      <Button text="Cancel" mode="bleed" onClick={onClose} />
      <Button text={action} tone="critical" onClick={confirm} />
    </>
  )
  return (
    <TaskDialog title={title} buttons={buttons} onClose={onClose}>
      <Text size={1}>{children}</Text>
    </TaskDialog>
  )
}
