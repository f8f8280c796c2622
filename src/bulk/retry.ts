import { z } from 'zod'

const failureSchema = z.object({ statusCode: z.number() })

/** The HTTP status of a request that the client threw for. */
export const statusCodeOf = (error: unknown) => failureSchema.safeParse(error).data?.statusCode

export const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms))

/** The client retries no write. This tries once more after each pause, for as long as it fails with one of these statuses. */
export async function retrying<Result>(
  { statuses, pausesMs }: { statuses: readonly number[]; pausesMs: readonly number[] },
  work: () => Promise<Result>,
): Promise<Result> {
  for (const ms of pausesMs) {
    try {
      return await work()
    } catch (error) {
      if (!statuses.includes(statusCodeOf(error) ?? 0)) throw error
      await pause(ms)
    }
  }
  return work()
}
