import type { SanityClient } from '@sanity/client'
import type { StudioConnection } from '@/env/studio-connection'
import { pinRule } from '@/redirects/pinned/config-redirect'
import { MAX_PINNED, deployedSchema, fingerprintOf, type Deployed } from '@/redirects/pinned/deployed'
import { siteContextOf, type Rule } from '@/redirects/rule'
import { withRule } from '@/redirects/sources/rule-source'
import { recentSource } from './studio-source'

export interface PinStatus {
  label: string
  tone: 'positive' | 'caution' | 'default'
  explanation: string
}

/** What the deployment that serves this Studio has in its config. */
export async function fetchDeployed(): Promise<Deployed> {
  const response = await fetch('/api/pinned-redirects')
  if (!response.ok)
    throw new Error(`The site answered ${response.status} when asked for its pinned redirects.`)
  return deployedSchema.parse(await response.json())
}

export const nextDeploy = (hasDeployHook: boolean) =>
  hasDeployHook
    ? 'Publishing a change to a pinned redirect starts one.'
    : 'Ask a developer to deploy: no deploy hook is set.'

interface Surroundings {
  client: SanityClient
  connection: StudioConnection
  deployed: Deployed
}

/** How a rule stands against what is deployed. Undefined when it neither is nor should be in config. */
export async function pinStatusOf(rule: Rule, surroundings: Surroundings): Promise<PinStatus | undefined> {
  const { client, connection, deployed } = surroundings
  const { hasDeployHook, pinAllRedirects } = connection
  const site = siteContextOf(connection.siteUrl)
  const isWanted = rule.isEnabled && (rule.pinned || pinAllRedirects)
  const pinning = isWanted
    ? await pinRule(rule, withRule(await recentSource(client, site), rule), site)
    : undefined
  const wanted = pinning && 'redirect' in pinning ? fingerprintOf(pinning.redirect) : undefined
  const served = deployed?.[rule.id]

  if (served && served !== wanted) {
    const explanation = `Visitors get the deployed version until the next deploy. ${nextDeploy(hasDeployHook)}`
    return { label: 'Differs from deploy', tone: 'caution', explanation }
  }
  if (served) return { label: 'Pinned', tone: 'positive', explanation: 'It is deployed as it stands here.' }
  if (!pinning) return undefined
  if ('liveOnly' in pinning) return { label: 'Live only', tone: 'default', explanation: pinning.liveOnly }
  if (!deployed)
    return { label: 'Pinned', tone: 'default', explanation: 'In development every redirect is served live.' }
  if (Object.keys(deployed).length === MAX_PINNED) {
    const explanation = `Config is full: it holds ${MAX_PINNED} redirects, the oldest first.`
    return { label: 'Live only', tone: 'default', explanation }
  }
  const explanation = `It is served live, and goes into config at the next deploy. ${nextDeploy(hasDeployHook)}`
  return { label: 'Not deployed yet', tone: 'caution', explanation }
}
