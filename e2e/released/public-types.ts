// Compares the public types of two checkouts, member by member.
//
// Assignability cannot do this. Once `Form` gains a method, the released `Form` no longer fits
// today's, and so no function that takes one would pass.
import ts from 'typescript'
import { compilerOptions } from '../../scripts/code-blocks.ts'
import { entriesIn, modulesIn } from './builds.ts'

/** Programs get these from Formweave and only hand them back, so they may gain any member. */
const MADE_BY_FORMWEAVE = new Set(['Form', 'Room', 'SharedConnection'])

/**
 * Who makes the values of a type, at the place where it is met: a program makes a function's
 * arguments, and Formweave its result. An exported type, taken alone, does not say.
 */
type Maker = 'program' | 'formweave' | 'either'

const CALLER = { program: 'formweave', formweave: 'program', either: 'either' } as const

export interface PublicTypes {
  root: string
  program: ts.Program
  checker: ts.TypeChecker
  /** For each entry, its exports by name. */
  entries: Map<string, Map<string, ts.Symbol>>
}

export function publicTypesOf(root: string): PublicTypes {
  const paths = Object.fromEntries([...modulesIn(root)].map(([name, file]) => [name, [file]]))
  const files = entriesIn(root)
  const program = ts.createProgram([...files.values()], compilerOptions(paths))
  const checker = program.getTypeChecker()
  const resolved = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  const exportsOf = (file: string) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!
    return new Map(checker.getExportsOfModule(module).map((it) => [it.name, resolved(it)]))
  }
  const entries = new Map([...files].map(([name, file]) => [name, exportsOf(file)]))
  return { root, program, checker, entries }
}

const isOptional = (member: ts.Symbol) => Boolean(member.flags & ts.SymbolFlags.Optional)
const alternativesOf = (type: ts.Type) => (type.isUnion() ? type.types : [type])
const hasMembers = (type: ts.Type) => type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)

const NOT_COMPARED = ts.TypeFlags.Instantiable | ts.TypeFlags.Never | ts.TypeFlags.Void

/** `["'a'", 'string']` for the literal `'a'`. Types of two programs can only be compared by name. */
function namesOf(checker: ts.TypeChecker, type: ts.Type): [string, string] {
  return [checker.typeToString(type), checker.typeToString(checker.getBaseTypeOfLiteralType(type))]
}

/** The name of a member whose key is a symbol ends in a number, which differs between programs. */
function membersOf(type: ts.Type): Map<string, ts.Symbol> {
  return new Map(type.getProperties().map((it) => [it.name.replace(/@\d+$/, ''), it]))
}

/** The problems of the candidate that fits best, or `ifNone`. */
function bestOf(candidates: string[][], ifNone: string): string[] {
  return candidates.toSorted((a, b) => a.length - b.length)[0] ?? [ifNone]
}

/**
 * What a program written for `released` would miss in `today`: an entry, an export, a member at
 * any depth, an overload, a parameter or a union's alternative. Also each member or parameter that
 * it would now have to give. Types that are computed from type parameters are not followed: the
 * released type tests hold those.
 */
export function breaksBetween(released: PublicTypes, today: PublicTypes): string[] {
  const [before, now] = [released.checker, today.checker]
  const compared = new Map<object, Map<object, Partial<Record<Maker, string[]>>>>()

  const isOurs = (symbol: ts.Symbol | undefined) =>
    symbol?.declarations?.some((it) => it.getSourceFile().fileName.startsWith(released.root))

  function compare(path: string, old: ts.Type, next: ts.Type, maker: Maker): string[] {
    const candidates = alternativesOf(next)
    return alternativesOf(old).flatMap((type) => {
      const isGone = `${path} can no longer be ${before.typeToString(type)}`
      if (!hasMembers(type)) return isKept(type, candidates, maker) ? [] : [isGone]
      if (maker !== 'formweave' && next.flags & ts.TypeFlags.Unknown) return []
      const objects = candidates.filter(hasMembers)
      return bestOf(
        objects.map((candidate) => compareObjects(path, type, candidate, maker)),
        isGone,
      )
    })
  }

  /** For a type without members. What a program gives may widen, and what it gets may narrow. */
  function isKept(type: ts.Type, candidates: ts.Type[], maker: Maker): boolean {
    if (type.flags & NOT_COMPARED) return true
    const [name, base] = namesOf(before, type)
    const names = candidates.map((candidate) => namesOf(now, candidate))
    const isTaken = names.some(([it]) => [name, base, 'unknown'].includes(it))
    // A literal must stay even in a result, or a comparison with it would no longer compile.
    const isGiven = /^(null|undefined|unknown)$/.test(name) || names.flat().includes(name)
    return { program: isTaken, formweave: isGiven, either: isTaken || isGiven }[maker]
  }

  function compareObjects(path: string, old: ts.Type, next: ts.Type, maker: Maker): string[] {
    if (MADE_BY_FORMWEAVE.has(old.symbol?.name) && isOurs(old.symbol)) maker = 'formweave'
    const isMapped = (old as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped
    const isForeign = !isMapped && !old.isIntersection() && !isOurs(old.symbol)

    // Our own types are remembered by declaration, since `Form.scope` instantiates `Form` for ever.
    const [oldKey, nextKey] = [old, next].map((it) =>
      isMapped || isForeign ? it : (it.symbol ?? it),
    )
    if (!compared.has(oldKey)) compared.set(oldKey, new Map())
    const pairs = compared.get(oldKey)!
    if (!pairs.has(nextKey)) pairs.set(nextKey, {})
    const results = pairs.get(nextKey)!
    if (!results[maker]) {
      results[maker] = []
      results[maker] = isForeign
        ? compareForeign(path, old, next, maker)
        : compareMembers(path, old, next, maker)
    }
    return results[maker]
  }

  /** An array, a promise or the like: only what it holds is ours. */
  function compareForeign(path: string, old: ts.Type, next: ts.Type, maker: Maker): string[] {
    const argumentsOf = (checker: ts.TypeChecker, type: ts.Type) =>
      (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference
        ? checker.getTypeArguments(type as ts.TypeReference)
        : []
    const nameOf = ({ symbol }: ts.Type) => symbol?.name.replace(/^Readonly/, '')
    const [held, kept] = [argumentsOf(before, old), argumentsOf(now, next)]
    if (nameOf(old) !== nameOf(next) || kept.length < held.length)
      return [`${path} can no longer be ${before.typeToString(old)}`]
    return held.flatMap((type, i) => compare(`${path}[]`, type, kept[i]!, maker))
  }

  function compareMembers(path: string, old: ts.Type, next: ts.Type, maker: Maker): string[] {
    const [oldMembers, nextMembers] = [membersOf(old), membersOf(next)]
    const lost = [...oldMembers].flatMap(([name, member]) => {
      const kept = nextMembers.get(name)
      if (!kept) return `${path}.${name} is gone`
      if (maker === 'formweave' && isOptional(kept) && !isOptional(member))
        return `${path}.${name} may now be absent`
      const types = [before.getTypeOfSymbol(member), now.getTypeOfSymbol(kept)] as const
      return compare(`${path}.${name}`, ...types, maker)
    })
    const demanded = [...nextMembers]
      .filter(([, member]) => maker === 'program' && !isOptional(member))
      .filter(([name]) => !oldMembers.has(name) || isOptional(oldMembers.get(name)!))
      .map(([name]) => `${path}.${name} is now required`)
    const calls = [ts.SignatureKind.Call, ts.SignatureKind.Construct].flatMap((kind) =>
      before.getSignaturesOfType(old, kind).flatMap((signature) =>
        bestOf(
          now.getSignaturesOfType(next, kind).map((it) => compareCalls(path, signature, it, maker)),
          `${path} can no longer be called`,
        ),
      ),
    )
    return [...lost, ...demanded, ...calls]
  }

  function compareCalls(path: string, old: ts.Signature, next: ts.Signature, maker: Maker) {
    const caller = CALLER[maker]
    const required = (checker: ts.TypeChecker, { parameters }: ts.Signature) =>
      parameters
        .map((it) => it.valueDeclaration as ts.ParameterDeclaration)
        .filter((it) => !it.dotDotDotToken && !checker.isOptionalParameter(it)).length
    const needsMore = caller === 'program' && required(now, next) > required(before, old)
    return [
      ...(needsMore ? [`${path}() now requires more arguments`] : []),
      ...old.parameters.flatMap((parameter, i) => {
        const [at, kept] = [`${path}(${parameter.name})`, next.parameters[i]]
        if (!kept) return `${at} is gone`
        return compare(at, before.getTypeOfSymbol(parameter), now.getTypeOfSymbol(kept), caller)
      }),
      ...compare(`${path}()`, old.getReturnType(), next.getReturnType(), maker),
    ]
  }

  function compareExports(name: string, old: ts.Symbol, next: ts.Symbol | undefined): string[] {
    const meanings = [
      [ts.SymbolFlags.Type, 'getDeclaredTypeOfSymbol', 'either'],
      [ts.SymbolFlags.Value, 'getTypeOfSymbol', 'formweave'],
    ] as const
    return meanings.flatMap(([meaning, typeOf, maker]) => {
      if (!(old.flags & meaning)) return []
      if (!next || !(next.flags & meaning)) return `${name} is gone`
      return compare(name, before[typeOf](old), now[typeOf](next), maker)
    })
  }

  const problems = [...released.entries].flatMap(([entry, exports]) => {
    const kept = today.entries.get(entry)
    if (!kept) return `${entry} is gone`
    return [...exports].flatMap(([name, symbol]) =>
      compareExports(`${entry}: ${name}`, symbol, kept.get(name)),
    )
  })
  return [...new Set(problems)]
}
