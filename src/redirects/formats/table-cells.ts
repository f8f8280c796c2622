import { RuleProblem } from '../rule'

/** A spreadsheet runs a cell that starts like this as a formula, unless an apostrophe comes first. */
export const FORMULA = /^'*[=+\-@\t\r]/

export const withoutFormulaGuard = (cell: string) =>
  cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell

const YES = /^(true|yes|y|1|x|on|active|enabled|wahr|vrai|verdadero)$/i
const NO = /^(false|no|n|0|off|inactive|disabled|trashed|falsch|faux|falso)$/i

export function readFlag(name: string, cell: string): boolean | undefined {
  if (cell === '') return undefined
  if (YES.test(cell) || NO.test(cell)) return YES.test(cell)
  throw new RuleProblem(name, `“${cell}” in the ${name} column is neither true nor false.`)
}

/** What a cell of a status or type column says. Undefined when it is nothing known. */
export function readStatus(cell: string): { status?: number; isEnabled?: boolean } | undefined {
  const code = Number(cell.normalize('NFKC').split(' ')[0]?.replace(',', '.'))
  if (code >= 100 && code < 600) return { status: code }
  if (/^perm/i.test(cell)) return { status: 308 }
  if (/^temp/i.test(cell)) return { status: 307 }
  if (/^gone$/i.test(cell)) return { status: 410 }
  if (/^(url|redirect|error|)$/i.test(cell)) return {}
  if (/^(pass|random|nothing)$/i.test(cell))
    throw new RuleProblem('status', `The action “${cell}” is not a redirect.`)
  return /^\D{2,}$/.test(cell) && (YES.test(cell) || NO.test(cell))
    ? { isEnabled: YES.test(cell) }
    : undefined
}

/** 1.200 is a thousand and more in much of the world, and no program writes 1.2 that way. */
export function readOrder(name: string, cell: string): number | undefined {
  if (cell === '') return undefined
  if (Number.isFinite(Number(cell)) && !/^-?[1-9]\d{0,2}\.\d\d0$/.test(cell)) return Number(cell)
  throw new RuleProblem(name, `Write the order “${cell}” as a plain number, such as 1200.`)
}

/** Spreadsheets count days from the end of 1899. */
const SERIAL_EPOCH = Date.UTC(1899, 11, 30)

/** A time with no zone is in UTC. A date such as 01/02/2027 is refused, because it can be read in two ways. */
export function readTime(name: string, cell: string): string | undefined {
  if (cell === '') return undefined
  if (/^\d{5}(\.\d+)?$/.test(cell))
    return new Date(SERIAL_EPOCH + Math.round(Number(cell) * 86_400) * 1000).toISOString()
  const [, date, time = '00:00', zone = 'Z'] =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:[\d:.]+) ?(Z|[+-]\d\d:?\d\d)?)?$/.exec(cell.replaceAll('/', '-')) ?? []
  const parsed = date ? Date.parse(`${date}T${time}${zone}`) : NaN
  // `Date.parse` rolls 31 April over to 1 May.
  if (Number.isNaN(parsed) || new Date(date ?? '').toISOString().slice(0, 10) !== date)
    throw new RuleProblem(name, `Write the time “${cell}” as 2027-01-31 or 2027-01-31 09:00.`)
  return new Date(parsed).toISOString()
}
