import { eventually, expect, pageDocument, reference } from './support'
import { button, chooseAction, dialog, openTree, row, test } from './support/site-tree'

const redirects = (http, from, to) =>
  eventually(async () => expect(await http(from)).toMatchObject({ status: 308, location: to }))

const titlesAt = (page, level) => () =>
  page
    .locator(`[role=treeitem][aria-level="${level}"]`)
    .evaluateAll((rows) => rows.map((each) => each.ariaLabel))

test('pages move by drag, keyboard and menu, and no URL breaks', async ({ page, lake, http, plot }) => {
  const { root, id, plant } = plot
  await plant(
    ['apples'],
    ['pears'],
    ['quinces'],
    ['cox', 'apples'],
    ['apples', '', { isDraft: true, description: 'Pending' }],
  )
  await openTree(page, root)
  await expect(row(page, 'apples')).toContainText('Edited')

  await test.step('a drag says how many URLs change, and publishes only the move', async () => {
    await row(page, 'apples').dragTo(row(page, 'pears'))
    await expect(dialog(page)).toContainText('2 URLs will change')
    await button(dialog(page), 'Move').click()
    await expect(row(page, 'apples')).toContainText(`/${root}/pears/apples`)
    await redirects(http, `/${root}/apples/cox?a=1`, `/${root}/pears/apples/cox?a=1`)
    expect((await lake.getDocument(id('apples'))).description).toBeUndefined()
    expect(await lake.getDocument(`drafts.${id('apples')}`)).toMatchObject({
      description: 'Pending',
      parent: reference(id('pears')),
    })
  })

  await test.step('undo', async () => {
    await button(page, 'Undo').click()
    await expect(row(page, 'apples')).toHaveAttribute('aria-level', '2')
    await redirects(http, `/${root}/pears/apples/cox`, `/${root}/apples/cox`)
  })

  await test.step('reordering siblings that have no rank', async () => {
    await row(page, 'quinces').dragTo(row(page, 'pears'), { targetPosition: { x: 200, y: 4 } })
    await expect.poll(titlesAt(page, 2)).toEqual(['apples', 'quinces', 'pears'])
    await expect(page.getByText('Reordered “quinces”')).toBeVisible()
    await page.keyboard.press('Alt+ArrowUp')
    await expect.poll(titlesAt(page, 2)).toEqual(['quinces', 'apples', 'pears'])
  })

  await test.step('reordering from the menu, as on a touch screen', async () => {
    await chooseAction(page, 'quinces', 'Move down')
    await expect.poll(titlesAt(page, 2)).toEqual(['apples', 'quinces', 'pears'])
    await chooseAction(page, 'quinces', 'Move up')
    await expect.poll(titlesAt(page, 2)).toEqual(['quinces', 'apples', 'pears'])
    await page.getByRole('tree').focus()
  })

  await test.step('several at once, with the keyboard', async () => {
    await page.keyboard.press('Shift+ArrowDown')
    await expect(page.getByText('2 pages selected')).toBeVisible()
    await page.keyboard.press('m')
    await dialog(page).getByRole('textbox').fill(`/${root}/pears`)
    await dialog(page)
      .getByRole('button', { name: `/${root}/pears` })
      .click()
    await expect(dialog(page)).toContainText('3 URLs will change')
    await button(dialog(page), 'Move').click()
    await expect.poll(titlesAt(page, 3)).toEqual(['quinces', 'apples'])
  })

  await test.step('a duplicate gets a free slug', async () => {
    await chooseAction(page, 'quinces', 'Duplicate')
    await expect(row(page, 'quinces (copy)')).toContainText(`/${root}/pears/quinces-copy`)
    await expect(row(page, 'quinces (copy)')).toContainText('Draft')
  })

  await test.step('deleting a parent moves its children up and redirects its URL', async () => {
    await chooseAction(page, 'pears', 'Delete')
    await expect(dialog(page)).toContainText('4 pages lie under it')
    await button(dialog(page), 'Delete').click()
    await expect(row(page, 'pears')).toBeHidden()
    await redirects(http, `/${root}/pears`, `/${root}`)
    await redirects(http, `/${root}/pears/apples/cox`, `/${root}/apples/cox`)
  })

  await test.step('unpublishing a subtree keeps it as drafts', async () => {
    await chooseAction(page, 'apples', 'Unpublish')
    await dialog(page).getByLabel('Unpublish them too').check()
    await dialog(page).getByLabel('gone for good').check()
    await button(dialog(page), 'Unpublish').click()
    await expect(row(page, 'apples')).toContainText('Draft')
    await eventually(async () => expect((await http(`/${root}/apples/cox`)).status).toBe(410))
  })
})

test('the tree is lazy, live and searchable, and lists damage', async ({ page, lake, plot }) => {
  const { root, id, plant } = plot
  await plant(...Array.from({ length: 200 }, (_, index) => [`seedling${1000 + index}`]))
  await openTree(page, root)
  await expect(row(page, 'seedling1000')).toHaveAttribute('aria-setsize', '200')
  expect(await page.getByRole('treeitem').count()).toBeLessThan(40)

  await lake.patch(id('seedling1001')).set({ title: 'Retitled elsewhere' }).commit()
  await expect(row(page, 'Retitled elsewhere')).toBeVisible()

  await page.getByRole('textbox', { name: 'Search by title or path' }).fill('seedling1190')
  await expect(page.getByRole('treeitem')).toHaveCount(1)
  await chooseAction(page, 'seedling1190', 'Show in the tree')
  await expect(row(page, 'seedling1189')).toBeInViewport()

  const [hen, egg] = [id('hen'), id('egg')]
  await lake.transaction().create(pageDocument(hen, egg)).create(pageDocument(egg, hen)).commit()
  await button(page, 'Check').click()
  const finding = dialog(page)
    .getByRole('listitem')
    .filter({ hasText: `Title of ${hen}` })
  await expect(finding).toContainText('its own ancestor')
  await button(finding, 'Move to…').click()
  await dialog(page).getByRole('button', { name: 'Top level' }).click()
  await button(dialog(page), 'Move').click()
  await expect(row(page, `Title of ${hen}`)).toContainText(`/${hen}`)

  await test.step('the language outlasts a visit to another tool', async () => {
    await button(page, 'Français').click()
    await page.getByRole('link', { name: 'Content', exact: true }).click()
    await expect(page.getByRole('link', { name: 'Posts', exact: true })).toBeVisible()
    await page.getByRole('link', { name: 'Site tree' }).click()
    await expect(button(page, 'Français')).toHaveAttribute('aria-pressed', 'true')
  })
})

test('two tabs cannot move two pages under each other', async ({ page, context, lake, plot }) => {
  const { root, id, plant } = plot
  await plant(['left'], ['right'])
  const other = await context.newPage()
  for (const [tab, from, to] of [
    [page, 'left', 'right'],
    [other, 'right', 'left'],
  ]) {
    await openTree(tab, root)
    await row(tab, from).dragTo(row(tab, to))
    await expect(dialog(tab)).toContainText('1 URL will change')
  }

  // The second tab's write is held back until the first has moved, so it was planned on the old tree.
  const held = Promise.withResolvers()
  await other.route('**/data/mutate/**', (route) => held.resolve(route), { times: 1 })
  await button(dialog(other), 'Move').click()
  const write = await held.promise
  await button(dialog(page), 'Move').click()
  await expect(row(page, 'left')).toContainText(`/${root}/right/left`)
  await write.continue()

  await expect(dialog(other)).toContainText('lies under this page')
  expect((await lake.getDocument(id('right'))).parent).toEqual(reference(root))
})
