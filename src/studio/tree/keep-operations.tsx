import { useEffect } from 'react'
import { useDocumentStore, type LayoutProps } from 'sanity'
import { TYPE } from '@/type-names'

/**
 * Sanity runs document operations only while something listens to them, for whichever document. "Restore most
 * recent revision" starts one and reopens the form, which for a moment leaves no listener, and so cancels it.
 */
export function KeepOperations(props: LayoutProps) {
  const { pair } = useDocumentStore()
  useEffect(() => {
    const listener = pair.operationEvents('any', TYPE.page).subscribe()
    return () => listener.unsubscribe()
  }, [pair])
  return props.renderDefault(props)
}
