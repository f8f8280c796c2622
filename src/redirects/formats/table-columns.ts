import type { Row } from '@/files/delimited'
import { FileError } from '@/files/file-error'
import { columnKey, findHeader } from '@/files/read-table'

/** What each column is called by us, Redirection, Yoast, Rank Math, Shopify, Wagtail and people. Best name first. */
const NAMES = {
  source:
    'source sourceurl sourcepath from fromurl frompath redirectfrom origin oldpath oldurl oldurls oldlink oldaddress old originalurl path url',
  destination:
    'destination destinationurl target targeturl to tourl topath redirectto redirectlink redirecturl newpath newurl newurls newlink newaddress new',
  page: 'destinationpageid',
  /** A code, a word such as "permanent", or whether the rule is active: the cell tells which. */
  status: 'status statuscode code httpcode httpstatus type redirecttype',
  permanent: 'permanent ispermanent',
  match: 'match matchtype format',
  /** Rank Math's, whose sources have no leading slash. */
  matching: 'matching',
  regex: 'regex isregex',
  host: 'host',
  query: 'query',
  isEnabled: 'enabled isenabled active',
  force: 'force',
  pinned: 'pinned',
  order: 'order',
  startsAt: 'startsat starts start',
  endsAt: 'endsat ends end',
  note: 'note notes comment comments title',
}

export type Column = keyof typeof NAMES

export interface Layout {
  /** The indexes of each column that is there. Only `status` can have several. */
  columns: Partial<Record<Column, number[]>>
  hasHeader: boolean
  rows: Row[]
  notices: string[]
}

const indexesOf = (names: string, keys: string[]) =>
  names.split(' ').flatMap((name) => (keys.includes(name) ? keys.indexOf(name) : []))

const isComment = ({ cells }: Row) => cells.find(Boolean)?.startsWith('#') ?? false

export const looksLikeAddress = (cell = '') => /^(\^?\/|https?:\/\/)/i.test(cell)

const KNOWN = new Set(Object.values(NAMES).flatMap((names) => names.split(' ')))

/** People explain a column in brackets, as in "Old URL (current site)". A plain name comes before such a one. */
function keysOf({ cells }: Row): string[] {
  const keys = cells.map(columnKey)
  return cells.map((cell) => {
    const [whole, short] = [columnKey(cell), columnKey(cell.replace(/\([^()]*\)$/, ''))]
    return KNOWN.has(whole) || keys.includes(short) ? whole : short
  })
}

function fromHeader(header: Row, rows: Row[]): Layout {
  const keys = keysOf(header)
  const columns = Object.fromEntries(
    Object.entries(NAMES)
      .map(
        ([column, names]) =>
          [column, indexesOf(names, keys).slice(0, column === 'status' ? Infinity : 1)] as const,
      )
      .filter(([, indexes]) => indexes.length > 0),
  )
  const used = new Set(Object.values(columns).flat())
  const unused = header.cells.filter((name, index) => name && !used.has(index))
  const isRepeatedHeader = ({ cells }: Row) =>
    cells.every((cell, index) => cell === (header.cells[index] ?? ''))
  return {
    columns,
    hasHeader: true,
    rows: rows.filter((row) => !isRepeatedHeader(row)),
    notices: unused.length > 0 ? [`These columns were ignored: ${unused.join(', ')}.`] : [],
  }
}

/** Source and destination are the first two columns of addresses. Redirection puts a 0 or 1 for "regex" next, then the code. */
function fromContent(rows: Row[]): Layout {
  const start = rows.findIndex(({ cells }) => cells.filter(looksLikeAddress).length > 1)
  const first = rows[start]?.cells ?? []
  const [source, destination] = first.flatMap((cell, index) => (looksLikeAddress(cell) ? index : []))
  if (source === undefined || destination === undefined) {
    throw new FileError(
      'No redirects were found. Expected a table with columns such as “source” and “destination”, a _redirects file, vercel.json, Apache directives or Squarespace mappings.',
    )
  }
  const headings = rows.findIndex(({ cells }) => cells.some(looksLikeAddress))
  const body = rows.slice(headings)
  const isFlag = (cell = '') => /^[01]?$/.test(cell)
  const hasRegex =
    Boolean(first[destination + 1]) && body.every(({ cells }) => isFlag(cells[destination + 1]))
  const status = destination + (hasRegex ? 2 : 1)
  const isWider = body.some(({ cells }) => cells.slice(status + 1).some(Boolean))
  return {
    columns: {
      source: [source],
      destination: [destination],
      status: [status],
      ...(hasRegex && { regex: [destination + 1] }),
    },
    hasHeader: false,
    rows: body,
    notices: [
      ...(headings > 0 ? [`What is above line ${body[0]?.line} was taken for a heading.`] : []),
      ...(isWider ? [`Columns after number ${status + 1} were ignored, because no header names them.`] : []),
    ],
  }
}

export function layoutOf(rows: readonly Row[]): Layout {
  const index = findHeader(rows, (_, row) =>
    [NAMES.source, NAMES.destination].every((names) => indexesOf(names, keysOf(row)).length > 0),
  )
  const header = rows[index]
  // The row "/old,/new" has the keys of a header.
  const isHeader =
    header && !rows.slice(0, index + 1).some(({ cells }) => cells.filter(looksLikeAddress).length > 1)
  const body = rows.slice(isHeader ? index + 1 : 0).filter((row) => !isComment(row))
  return isHeader ? fromHeader(header, body) : fromContent(body)
}
