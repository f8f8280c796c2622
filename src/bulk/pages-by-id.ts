import type { z } from 'zod'

interface Selection<Row> {
  filter: string
  /** A projection body, which must keep `_id`. */
  fields: string
  params?: Record<string, unknown> | undefined
  row: z.ZodType<Row>
  pageSize?: number
}

/** Every document that passes a filter, a page at a time. It goes by id, because the cost of a slice grows with its offset. */
export async function* pagesById<Row extends { _id: string }>(
  fetch: (query: string, params: Record<string, unknown>) => Promise<unknown>,
  { filter, fields, params, row, pageSize = 5000 }: Selection<Row>,
): AsyncGenerator<Row[]> {
  const query = `*[(${filter}) && _id > $after] | order(_id) [0...${pageSize}] {${fields}}`
  for (let after: string | undefined = ''; after !== undefined;) {
    const page: Row[] = row.array().parse(await fetch(query, { ...params, after }))
    yield page
    after = page.length === pageSize ? page.at(-1)?._id : undefined
  }
}

/** The same pages as one list. `onProgress` is told how many documents have been read. */
export async function allById<Row extends { _id: string }>(
  fetch: Parameters<typeof pagesById>[0],
  selection: Selection<Row>,
  onProgress?: (count: number) => void,
): Promise<Row[]> {
  const rows: Row[] = []
  for await (const page of pagesById(fetch, selection)) {
    rows.push(...page)
    onProgress?.(rows.length)
  }
  return rows
}
