import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import GithubSlugger from 'github-slugger'
import { beforeAll, describe, expect, test } from 'vitest'
import {
  checkVueBlocks,
  compileBlocks,
  pagesIn,
  readPage,
  tokensOf,
  typeScriptBlocksOf,
  vueBlocksOf,
} from './code-blocks.ts'
import { ROOT } from './packages.ts'

const pages = pagesIn(ROOT)

describe('a code block type-checks as a module of its own', () => {
  const blocks = typeScriptBlocksOf(pages)
  let errorsIn
  beforeAll(() => void (errorsIn = compileBlocks(blocks)), 120_000)

  test.each(blocks)('$path, line $line', (block) => {
    expect(errorsIn(block)).toEqual([])
  })
})

test('the Vue blocks type-check, templates included', { timeout: 120_000 }, () => {
  const blocks = vueBlocksOf(pages)
  expect(blocks).not.toEqual([])
  expect(checkVueBlocks(blocks)).toBe('')
})

function anchorsOf(page) {
  const slugger = new GithubSlugger()
  const textOf = ({ tokens, text }) => tokens?.map(textOf).join('') ?? text
  return [
    ...tokensOf(page, 'heading').map((heading) => slugger.slug(textOf(heading))),
    ...[...page.text.matchAll(/<a id="([^"]+)"/g)].map(([, id]) => id),
  ]
}

test.each(pages)('the relative links in $path resolve', (page) => {
  const inHtml = tokensOf(page, 'html').flatMap(({ raw }) => [
    ...raw.matchAll(/\b(?:href|src)="([^"]+)"/g),
  ])
  const links = new Set([
    ...tokensOf(page, 'link', 'image').map(({ href }) => href),
    ...inHtml.map(([, link]) => link),
  ])
  const broken = [...links].filter((link) => {
    if (/^[a-z]+:/.test(link)) return false
    const [path, anchor] = decodeURI(link).split('#')
    const target = path ? join(dirname(page.path), path) : page.path
    if (!existsSync(join(ROOT, target))) return true
    return anchor && target.endsWith('.md') && !anchorsOf(readPage(ROOT, target)).includes(anchor)
  })
  expect(broken).toEqual([])
})
