import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { z } from 'zod'
import { findChromium } from '@/cli/checks/find-chromium'
import { LOOPBACK_ONLY } from '../e2e/support/loopback-only'
import { median } from './measure'

const score = z.object({ score: z.number() }).transform(({ score }) => Math.round(score * 100))
const reportSchema = z.object({
  categories: z.object({ performance: score, accessibility: score, 'best-practices': score, seo: score }),
  audits: z.object({ 'total-blocking-time': z.object({ numericValue: z.number() }) }),
})

/** Lighthouse is large and only these rows use it, so npm fetches it on demand. */
async function audit(url: string) {
  const chromeFlags = [
    '--headless',
    LOOPBACK_ONLY.replace(/=(.*)/, '="$1"'),
    // Chromium will not start as root otherwise.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ]
  const flags = [
    '--output=json',
    '--quiet',
    '--no-enable-error-reporting',
    `--chrome-flags=${chromeFlags.join(' ')}`,
  ]
  const env = { ...process.env, CHROME_PATH: await findChromium() }
  const { stdout } = await promisify(execFile)(
    'npm',
    ['exec', '--yes', '--', 'lighthouse@13', url, ...flags],
    {
      env,
      maxBuffer: 2 ** 28,
    },
  )
  return reportSchema.parse(JSON.parse(stdout))
}

const RUNS = 9

/** Audits the pages in turns. Performance and blocking time are medians; each other score is its lowest. */
export async function auditInTurns(urls: string[]) {
  const reports = urls.map((): z.infer<typeof reportSchema>[] => [])
  for (let run = 0; run < RUNS; run++) {
    for (const [index, url] of urls.entries()) reports[index]?.push(await audit(url))
  }
  return reports.map((runs) => {
    const speeds = runs.map(({ categories }) => categories.performance)
    return {
      speed: median(speeds),
      spread: `${Math.min(...speeds)} to ${Math.max(...speeds)}`,
      blockingMs: median(runs.map(({ audits }) => audits['total-blocking-time'].numericValue)),
      others: (['accessibility', 'best-practices', 'seo'] as const).map((name) => ({
        name,
        score: Math.min(...runs.map(({ categories }) => categories[name])),
      })),
    }
  })
}
