import { FolderIcon } from '@sanity/icons/Folder'
import { TiersIcon } from '@sanity/icons/Tiers'
import { TranslateIcon } from '@sanity/icons/Translate'
import type { StructureBuilder } from 'sanity/structure'
import { IS_MULTILINGUAL, LANGUAGES } from '@/languages'
import type { Hierarchy, NodeType } from '@/tree/node-types'
import { TYPE } from '@/type-names'
import { iconOf } from '../tree/icons'
import { postsByAuthor } from './authors'
import { hasLeaves, rootPane, type Mode } from './browse'
import { nodeList } from './document-list'

export function flatList(
  S: StructureBuilder,
  { name, plural }: NodeType,
  title = `All ${plural.toLowerCase()}`,
) {
  const templates = S.context.document.resolveNewDocumentOptions({ type: 'structure', schemaType: name })
  return S.listItem()
    .id(`all-${name}`)
    .title(title)
    .icon(iconOf(name))
    .child(nodeList(S, { id: `all-${name}`, title, types: [name] }).initialValueTemplates(templates))
}

export function hierarchyItem(S: StructureBuilder, hierarchy: Hierarchy) {
  const pane = (mode: Mode, language?: string) => () => rootPane(S, hierarchy, mode, language)
  const languages = S.list()
    .id('languages')
    .title('Languages')
    .items(
      LANGUAGES.map(({ id, title }) =>
        S.listItem().id(id).title(title).icon(TranslateIcon).child(pane('browse', id)),
      ),
    )

  const items = [
    S.listItem().id('browse').title('Browse').icon(TiersIcon).child(pane('browse')),
    hasLeaves(hierarchy) && S.listItem().id('manage').title('Manage').icon(FolderIcon).child(pane('manage')),
    IS_MULTILINGUAL && S.listItem().id('languages').title('By language').icon(TranslateIcon).child(languages),
    S.divider(),
    ...hierarchy.types.map((type) => flatList(S, type)),
    hierarchy.types.some(({ name }) => name === TYPE.post) && postsByAuthor(S),
  ]
  return S.listItem()
    .id(hierarchy.id)
    .title(hierarchy.title)
    .icon(iconOf(hierarchy.types[0]?.name ?? ''))
    .child(
      S.list()
        .id(hierarchy.id)
        .title(hierarchy.title)
        .items(items.filter((item) => item !== false)),
    )
}
