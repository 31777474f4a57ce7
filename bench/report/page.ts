import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../harness/folders.ts'
import { suites } from '../suites/index.ts'
import { drawChart } from './chart.ts'
import { writeFormatted } from './files.ts'
import type { Results } from './results.ts'
import type { Run } from './run.ts'
import { verdictTable } from './verdicts.ts'

const PAGE = join(ROOT, 'docs', 'performance.md')
const CHART = join(ROOT, 'docs', 'performance.svg')

/** Puts `content` between the page's markers for `name`. */
function fill(page: string, name: string, content: string): string {
  const [open, close] = [`<!-- bench:${name} -->`, '<!-- /bench -->']
  const start = page.indexOf(open)
  const end = page.indexOf(close, start)
  if (start < 0 || end < 0) throw new Error(`${PAGE} lacks ${open} … ${close}`)
  return `${page.slice(0, start)}${open}\n\n${content}\n\n${page.slice(end)}`
}

function describe({ startedAt, commit, machine, wasBusy, peers }: Run): string {
  const time = `${startedAt.slice(0, 16).replace('T', ' ')} UTC`
  const busy = wasBusy ? ' **The machine was busy with other work, so trust them less.**' : ''
  return `${time}, commit \`${commit}\`, on ${machine}, with ${peers}.${busy}`
}

/** Says which run each suite's figures come from. */
function provenance(results: Results): string {
  const runs = new Map<string, string[]>()
  for (const { name } of suites) {
    const run = results[name] ? describe(results[name].run) : 'not measured yet.'
    runs.set(run, [...(runs.get(run) ?? []), `\`${name}\``])
  }
  if (runs.size === 1) return `All figures come from one run: ${[...runs.keys()][0]}`
  const list = [...runs].map(([run, names]) => `- ${names.join(', ')}: ${run}`).join('\n')
  return `**The figures come from several runs.** Each ratio is within one.\n\n${list}`
}

/** Rewrites the generated parts of the performance page, and draws its chart. */
export async function writePage(results: Results): Promise<void> {
  let page = readFileSync(PAGE, 'utf8')
  const verdicts = []
  for (const suite of suites) {
    const figures = results[suite.name]?.figures
    page = fill(page, suite.name, figures ? suite.table(figures) : 'Not measured yet.')
    if (figures) verdicts.push(...suite.verdicts(figures))
  }
  page = fill(page, 'targets', verdictTable(verdicts))
  page = fill(page, 'run', provenance(results))
  await writeFormatted(PAGE, page)
  if (results.keystroke) writeFileSync(CHART, drawChart(results.keystroke.figures))
}
