import { splitHost } from '../parse-source'
import { decodeLeniently, withoutTrailingSlash } from '../url'

/** People paste whole links into a search. This is one without its host, in lower case. */
export function searchedAddress(text: string): string {
  const typed = text.trim().toLowerCase()
  const address = withoutTrailingSlash(splitHost(typed).rest)
  return address === '/' ? typed : address
}

/** The same without its query, and decoded. */
export const searchedPath = (text: string) =>
  decodeLeniently(searchedAddress(text.replace(/(?<=[^/]\/?)[?#].*/, ''))).toLowerCase()
