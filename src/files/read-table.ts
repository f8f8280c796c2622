import { decodeFile } from './decode-text'
import { parseDelimited, type Row } from './delimited'
import { FileError } from './file-error'
import { MAX_COLUMNS, isZip, readWorkbook } from './workbook'

export interface Table {
  rows: Row[]
  /** What was assumed or left unread, for the person who chose the file. */
  notices: string[]
}

export const encodingNotices = (encoding: string) =>
  encoding === 'windows-1252'
    ? ['The file is not UTF-8, so it was read as Windows-1252. If accents look wrong, save it as UTF-8.']
    : []

/**
 * The rows of a CSV, TSV or .xlsx file, told apart by content. Cells are trimmed and blank rows left out. Titles,
 * comments and the header are rows like any other: see `findHeader`. Throws `FileError`.
 */
export function readTable(bytes: Uint8Array): Table {
  if (!isZip(bytes)) {
    const { text, encoding } = decodeFile(bytes)
    return { rows: parseDelimited(text), notices: encodingNotices(encoding) }
  }
  const [first, ...others] = readWorkbook(bytes)
  const wide = first?.rows.find(({ cells }) => cells.length > MAX_COLUMNS)
  if (wide)
    throw new FileError(`Row ${wide.line} has over ${MAX_COLUMNS} columns. Delete those that are not needed.`)
  const names = others.map(({ name }) => `“${name}”`).join(', ')
  return {
    rows: first?.rows ?? [],
    notices: names ? [`Only the sheet “${first?.name}” was read, not ${names}.`] : [],
  }
}

/** A column's name without its case, spacing and punctuation: "Redirect from" gives "redirectfrom". */
export const columnKey = (name: string) => name.toLowerCase().replace(/[^\p{L}\d]/gu, '')

const HEADER_SEARCH_ROWS = 20

/** The index of the header, which may sit under a title, or -1. `isHeader` is given each row's column keys. */
export const findHeader = (rows: readonly Row[], isHeader: (keys: string[], row: Row) => boolean) =>
  rows.slice(0, HEADER_SEARCH_ROWS).findIndex((row) => isHeader(row.cells.map(columnKey), row))
