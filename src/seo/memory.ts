import 'server-only'
import { randomUUID } from 'node:crypto'
import { LRUCache } from 'lru-cache'
import { cached } from '@/content/cache'
import { pingContent } from '@/content/read'
import { TAG } from '@/content/tags'

/** A token that is replaced whenever anything is published. All instances that share a data cache see the same. */
const contentVersion = () =>
  cached({ key: ['content-version'], tags: [TAG.anyChange] }, async () => {
    // This fails in an outage, and Next then keeps the old token, and so what was remembered under it.
    await pingContent()
    return randomUUID()
  })

/**
 * Keeps the last `max` answers of `load` in this process, until anything is published. It is for what must stay
 * out of the data cache: answers over its 2 MB limit, and answers to questions that any visitor can invent.
 */
export function remembered<Args extends (string | number)[], Value>(
  max: number,
  load: (...args: Args) => Promise<Value>,
) {
  const answers = new LRUCache<string, Promise<Value>>({ max })
  return async (...args: Args): Promise<Value> => {
    const key = JSON.stringify([await contentVersion(), ...args])
    const known = answers.get(key)
    if (known) return known
    const answer = load(...args)
    answers.set(key, answer)
    answer.catch(() => answers.delete(key))
    return answer
  }
}
