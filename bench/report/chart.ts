import { PEERS } from '../forms/library.ts'
import { SIZES, keystrokeRow } from '../suites/keystroke.ts'
import type { Figures } from '../suites/suite.ts'
import { count, duration } from './format.ts'

const WIDTH = 900
const HEIGHT = 430
const PLOT = { top: 76, width: 320, height: 270 }
/** The time axis, in powers of ten of a millisecond. */
const DECADES = { from: -4, to: 3 }
const PANELS = [
  { kind: 'middle', title: 'Typing in a dirty form', left: 80 },
  { kind: 'flipping', title: 'A keystroke that flips isDirty', left: 520 },
] as const

/** Okabe and Ito's colours, which colour-blind readers can tell apart. */
const COLOURS = ['#0072b2', '#d55e00', '#e69f00', '#cc79a7', '#009e73', '#777777']
const SERIES = ['Formweave', ...PEERS].map((name, index) => ({
  name,
  colour: COLOURS[index]!,
  weight: index ? 1.5 : 3.5,
}))

type Series = (typeof SERIES)[number]
type Panel = (typeof PANELS)[number]

function element(name: string, attributes: Record<string, string | number>, content = ''): string {
  const pairs = Object.entries(attributes).map(
    ([key, value]) => `${key}="${typeof value === 'number' ? +value.toFixed(1) : value}"`,
  )
  return `<${name} ${pairs.join(' ')}>${content}</${name}>`
}

function label(x: number, y: number, anchor: string, text: string, weight = 400): string {
  return element('text', { x, y, 'text-anchor': anchor, 'font-weight': weight }, text)
}

function xOf({ left }: Panel, sizeIndex: number): number {
  return left + (sizeIndex / (SIZES.length - 1)) * PLOT.width
}

function yOf(ms: number): number {
  return PLOT.top + ((DECADES.to - Math.log10(ms)) / (DECADES.to - DECADES.from)) * PLOT.height
}

function axes(panel: Panel): string[] {
  const { left, title } = panel
  const parts = [label(left + PLOT.width / 2, PLOT.top - 16, 'middle', title, 600)]
  for (let decade = DECADES.from; decade <= DECADES.to; decade++) {
    const y = yOf(10 ** decade)
    parts.push(
      element('line', { x1: left, x2: left + PLOT.width, y1: y, y2: y, stroke: '#e4e4e4' }),
      label(left - 12, y + 4, 'end', duration(10 ** decade)),
    )
  }
  const below = PLOT.top + PLOT.height + 22
  const sizes = SIZES.map((size, i) =>
    label(xOf(panel, i), below, 'middle', `${count(size)} fields`),
  )
  return [...parts, ...sizes]
}

function line(figures: Figures, panel: Panel, { name, colour, weight }: Series): string[] {
  const points = SIZES.flatMap((size, index) => {
    const time = figures[keystrokeRow(size, 'flat', panel.kind)]?.[name]
    return time ? [{ cx: xOf(panel, index), cy: yOf(time) }] : []
  })
  const path = points.map(({ cx, cy }) => `${cx},${cy.toFixed(1)}`).join(' ')
  return [
    element('polyline', { points: path, fill: 'none', stroke: colour, 'stroke-width': weight }),
    ...points.map((point) => element('circle', { ...point, r: weight + 1.5, fill: colour })),
  ]
}

function legend(): string[] {
  return SERIES.flatMap(({ name, colour }, index) => {
    const [x, y] = [40 + index * 145, HEIGHT - 24]
    const dot = element('circle', { cx: x, cy: y - 4, r: 5, fill: colour })
    return [dot, label(x + 12, y, 'start', name, index ? 400 : 600)]
  })
}

/** The time of a keystroke in the middle field of a flat form, against the form's size, as SVG. */
export function drawChart(figures: Figures): string {
  const title = 'Time of one keystroke, on a logarithmic scale: lower is better'
  const parts = [
    element('rect', { width: WIDTH, height: HEIGHT, rx: 8, fill: '#fff' }),
    label(WIDTH / 2, 28, 'middle', title),
    ...PANELS.flatMap((panel) => [
      ...axes(panel),
      ...SERIES.toReversed().flatMap((series) => line(figures, panel, series)),
    ]),
    ...legend(),
  ]
  const svg = {
    xmlns: 'http://www.w3.org/2000/svg',
    viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
    role: 'img',
    'aria-label': title,
    'font-family': 'system-ui, sans-serif',
    'font-size': 13,
    fill: '#222',
  }
  return `${element('svg', svg, `\n${parts.join('\n')}\n`)}\n`
}
