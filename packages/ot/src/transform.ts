// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- ot-json0 ships no types
/// <reference path="./ot-json0.d.ts" />
import json0 from 'ot-json0'
import type { Op } from './op.ts'

/**
 * Takes two ops made on the same document, of which `theirs` was accepted first, and returns each
 * as it applies after the other. Where both replace one value, `mine` stands, as in ShareDB.
 */
export function transformOps(mine: Op, theirs: Op): [mine: Op, theirs: Op] {
  return json0.type.transformX(mine, theirs)
}
