import { Box, Button, Card, Flex, Text } from '@sanity/ui'
import { useState } from 'react'
import type { BulkEdit } from '@/redirects/manage/edit-rules'
import { formatCount } from '@/redirects/progress'
import { Confirm } from '../parts/confirm'

interface Props {
  selected: number
  matching: number
  onSelectAll: () => void
  onEdit: (edit: BulkEdit) => void
}

export function BulkBar({ selected, matching, onSelectAll, onEdit }: Props) {
  const [isConfirming, setConfirming] = useState(false)
  return (
    <Card
      tone="primary"
      radius={2}
      padding={2}
      paddingLeft={3}
      shadow={1}
      // Drawn under the rows, so that the first tick does not move them from under the pointer.
      style={{ position: 'sticky', bottom: 12, order: 1, zIndex: 2 }}
    >
      <Flex align="center" gap={2} wrap="wrap">
        <Text size={1} weight="medium">
          {formatCount(selected)} selected
        </Text>
        <Box flex="auto">
          {selected < matching && (
            <Button mode="bleed" text={`Select all ${formatCount(matching)}`} onClick={onSelectAll} />
          )}
        </Box>
        <Flex gap={2}>
          <Button mode="ghost" text="Switch on" onClick={() => onEdit('enable')} />
          <Button mode="ghost" text="Switch off" onClick={() => onEdit('disable')} />
          <Button mode="ghost" tone="critical" text="Delete" onClick={() => setConfirming(true)} />
        </Flex>
      </Flex>
      {isConfirming && (
        <Confirm
          title={selected === 1 ? 'Delete this redirect?' : `Delete ${formatCount(selected)} redirects?`}
          action="Delete"
          onConfirm={() => onEdit('delete')}
          onClose={() => setConfirming(false)}
        >
          This cannot be undone. A redirect that is switched off can be switched on again.
        </Confirm>
      )}
    </Card>
  )
}
