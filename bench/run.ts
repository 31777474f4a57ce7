import { parseArgs } from 'node:util'
import { format } from 'prettier'
import { figureTable, formatFigure } from './report/format.ts'
import { writePage } from './report/page.ts'
import { readResults, writeResults, type Results } from './report/results.ts'
import { describeRun } from './report/run.ts'
import { verdictTable } from './report/verdicts.ts'
import { suites } from './suites/index.ts'
import type { Figures, Suite } from './suites/suite.ts'

const USAGE = `Usage: pnpm bench [suite...] [options]

Suites: ${suites.map((suite) => suite.name).join(', ')}

  --dry           Print the figures, and leave the results and the page as they are.
  --only <text>   Measure only the contenders with this text in their name. Implies --dry.

With BENCH_PROFILES set to a folder, each process writes a CPU profile there.`

const { values: options, positionals: names } = parseArgs({
  allowPositionals: true,
  options: { dry: { type: 'boolean' }, only: { type: 'string' }, help: { type: 'boolean' } },
})

async function measure(suite: Suite): Promise<Figures> {
  const figures: Figures = {}
  const only = options.only?.toLowerCase() ?? ''
  await suite.measure({
    chosen: (contenders) => contenders.filter((name) => name.toLowerCase().includes(only)),
    record(row, contender, measured) {
      const figure = Number.isFinite(measured) ? Number(measured!.toPrecision(4)) : null
      figures[row] = { ...figures[row], [contender]: figure }
      console.error(`${suite.name}: ${row}: ${contender}: ${formatFigure(row, figure)}`)
    },
  })
  return figures
}

async function publish(results: Results): Promise<void> {
  await writeResults(results)
  await writePage(results)
}

async function print(markdown: string): Promise<void> {
  console.log(await format(markdown, { parser: 'markdown' }))
}

const unknown = names.filter((name) => !suites.some((suite) => suite.name === name))
if (options.help || unknown.length) {
  console.log(unknown.length ? `There is no suite "${unknown[0]}".\n\n${USAGE}` : USAGE)
  process.exit(unknown.length ? 1 : 0)
}

// Exiting, unlike dying of a signal, ends the processes and services that a suite has started.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1))

const run = options.dry || options.only ? undefined : await describeRun()

async function runSuite(suite: Suite): Promise<void> {
  const figures = await measure(suite)
  if (options.only) await print(figureTable(figures))
  else await print(`${suite.table(figures)}\n\n${verdictTable(suite.verdicts(figures))}`)
  if (run) await publish({ ...readResults(), [suite.name]: { run, figures } })
}

const failed: string[] = []
for (const suite of suites) {
  if (names.length && !names.includes(suite.name)) continue
  await runSuite(suite).catch((error) => {
    console.error(error)
    failed.push(suite.name)
  })
}
if (failed.length) {
  console.error(`These suites failed, and keep their earlier figures: ${failed.join(', ')}`)
  process.exitCode = 1
}
