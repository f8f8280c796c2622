import { readFile, stat } from 'node:fs/promises'
import { basename } from 'node:path'
import { checkFileSize } from '@/files/file-error'
import { userPath } from './command'

/** The bytes of a file to import. One that is too large is refused unread. */
export async function readUserFile(path: string): Promise<Uint8Array> {
  const stats = await stat(userPath(path)).catch(() => undefined)
  if (!stats || stats.isDirectory()) throw new Error(`There is no file at ${path}.`)
  checkFileSize(stats.size, basename(path))
  return readFile(userPath(path))
}
