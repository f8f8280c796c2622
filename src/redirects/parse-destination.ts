import { splatName } from './parse-pattern'
import { splitHost } from './parse-source'
import { RuleProblem, type Match, type SiteContext, type Target, type Template } from './rule'
import { encodeOnce } from './url'

/** What a destination may refer to, and the syntax that it does so in. */
interface Scope {
  match: Match
  /** The source's groups in order, then the captures of its query conditions. */
  captures: readonly string[]
}

const NAMED = String.raw`:(?<name>[a-zA-Z_]\w*)(?:[*+]|\?(?=/|$))?`
const NUMBERED = String.raw`\$(?<number>[1-9]\d?)`
const PLACEHOLDERS: Record<Match, RegExp> = {
  exact: new RegExp(NAMED, 'g'),
  pattern: new RegExp(String.raw`\\(?<escaped>.)|${NAMED}|${NUMBERED}|(?<star>\*)`, 'g'),
  regex: new RegExp(String.raw`\\(?<escaped>.)|${NAMED}|${NUMBERED}|\$<(?<group>\w+)>`, 'g'),
}

function missing(placeholder: string, { captures }: Scope): RuleProblem {
  const names = captures.map((name) => (/^\d/.test(name) ? `$${name}` : `:${name}`))
  const offer = names.length > 0 ? `It has ${names.join(', ')}.` : 'It has no parameters.'
  return new RuleProblem('destination', `The source has no ${placeholder}. ${offer}`)
}

function parseTemplate(text: string, scope: Scope): Template {
  const { match, captures } = scope
  const template: Template = []
  let literal = ''
  let position = 0
  let stars = 0
  for (const { 0: placeholder, index, groups = {} } of text.matchAll(PLACEHOLDERS[match])) {
    literal += text.slice(position, index)
    position = index + placeholder.length
    const { escaped, name, number, star, group } = groups
    const numbered = number && (captures.includes(number) ? number : captures[Number(number) - 1])
    const capture = name ?? group ?? numbered ?? (star && splatName(stars++))
    if (capture && captures.includes(capture)) {
      template.push(encodeOnce(literal), {
        capture,
        isSegment: name !== undefined && placeholder !== ':splat',
      })
      literal = ''
    } else if (escaped || (name && match !== 'pattern')) {
      literal += escaped ?? placeholder
    } else {
      throw missing(placeholder, scope)
    }
  }
  return [...template, encodeOnce(literal + text.slice(position))]
}

/** The origin ends where the path or a capture starts, so that a capture can never be part of the host. */
const ABSOLUTE = /^(https?:\/\/(?:\[[\da-f:]+\]|[^/?#$:*\\]*)(?::\d+)?)([/?#].*|\$\d.*|)$/is

export function parseDestination(destination: string, scope: Scope, { siteHost }: SiteContext): Target {
  if (/^\/(?![/\\])/.test(destination))
    return { kind: 'internal', template: parseTemplate(destination, scope) }

  const [, address = '', rest = ''] = ABSOLUTE.exec(destination) ?? []
  const url = URL.parse(address)
  if (!url || url.username || !/^(\[.+\]|[\w.-]+)$/.test(url.hostname)) {
    throw new RuleProblem('destination', whyNotAnAddress(destination))
  }
  const template = parseTemplate(rest.startsWith('/') ? rest : `/${rest}`, scope)
  return { kind: url.host === siteHost ? 'internal' : 'external', template, origin: url.origin }
}

function whyNotAnAddress(destination: string): string {
  if (/^https?:/i.test(destination)) {
    return 'This is not a valid web address. Its host can hold no parameter, space or password.'
  }
  if (/^([a-z][a-z\d+-]*:|[/\\])/i.test(destination)) {
    return 'Start with one slash for a page of this site, or with https:// for another site.'
  }
  if (/^www\./i.test(destination) || splitHost(destination).host)
    return `Start another site’s address with https:// (https://${destination}).`
  return `Start with a slash (/${destination}), or with https:// for another site.`
}
