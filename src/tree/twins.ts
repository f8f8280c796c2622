/** Of siblings with one slug, the first in this order answers at their URL. Times are in milliseconds. */
export const oldestFirst = (a: { createdAt: number; id: string }, b: { createdAt: number; id: string }) =>
  a.createdAt - b.createdAt || (a.id < b.id ? -1 : 1)
