// The only file that imports ot-json0. The build gives it a chunk of its own (tsdown.config.ts), so
// that an app which never transforms does not carry that library.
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
